// Forgets that the operand may need steps of its own.
// Expect: smallest counterexample: neg(x)

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "E-Neg" : Neg(Const(q)) => Const(-q);
    }
}
