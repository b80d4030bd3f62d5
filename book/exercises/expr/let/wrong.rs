// Runs the body in the old environment.
// Expect: smallest counterexample: let x = 1 in x

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "E-LetDef"  (e1 => e1_) : Let(x, e1, e2)               => Let(x, e1_, e2);
        "E-LetBody" (e2 => e2_) : Let(x, Const(q), e2)         => Let(x, Const(q), e2_);
        "E-Let"                 : Let(x, Const(q1), Const(q2)) => Const(q2);
    }
}
