// Negation. The terms are in book/exercises/expr/negation/given.rs.

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        // A rule looks like this one, which is among the old rules already:
        // "E-AddL" (e1 => e1_) : Add(e1, e2) => Add(e1_, e2);
    }
}
