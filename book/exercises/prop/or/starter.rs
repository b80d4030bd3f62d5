// Disjunction, twice. The formulas and the old rules are in book/exercises/prop/or/given.rs.

use super::given::*;
use stepbook::prelude::*;

pub fn big_rules() -> Rules<Big> {
    rules! { for Big;
        // The rules for Or(e1, e2) ⇓ v go here,
    }
}

pub fn step_rules() -> Rules<Step> {
    rules! { for Step;
        // and those for Or(e1, e2) ↦ e' here.
    }
}
