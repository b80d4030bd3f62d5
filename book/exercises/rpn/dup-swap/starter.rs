// Two more keys. The states and the old rules are in book/exercises/rpn/dup-swap/given.rs.

use super::given::*;
use stepbook::prelude::*;

pub fn step_rules() -> Rules<Step> {
    rules! { for Step;
        // The machine's rules for Dup and Swap go here,
    }
}

pub fn static_rules() -> Rules<WellFormed> {
    rules! { for WellFormed;
        // and their static rules here.
    }
}
