use stepbook::lang::bool::{Term::*, *};
use stepbook::prelude::*;

pub fn step() -> Rules<Step> {
    rules! { for Step;
        "E-Then"                                      (t2 => t2_) : If(t1, t2, t3) => If(t1, t2_, t3);
        "E-Else"    (if is_value(v2))                 (t3 => t3_) : If(t1, v2, t3) => If(t1, v2, t3_);
        "E-If"      (if is_value(v2) && is_value(v3)) (t1 => t1_) : If(t1, v2, v3) => If(t1_, v2, v3);
        "E-IfTrue"  (if is_value(v2) && is_value(v3)) : If(True, v2, v3)  => v2;
        "E-IfFalse" (if is_value(v2) && is_value(v3)) : If(False, v2, v3) => v3;
    }
}
