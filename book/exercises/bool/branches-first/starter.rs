// Branches first. These are the standard rules: change them, and add to them.
// A rule may have several premises, as in (t1 => t1_) (if is_value(t2)).

use stepbook::lang::bool::{Term::*, *};
use stepbook::prelude::*;

pub fn step() -> Rules<Step> {
    rules! { for Step;
        "E-IfTrue"         : If(True, t2, t3)  => t2;
        "E-IfFalse"        : If(False, t2, t3) => t3;
        "E-If" (t1 => t1_) : If(t1, t2, t3)    => If(t1_, t2, t3);
    }
}
