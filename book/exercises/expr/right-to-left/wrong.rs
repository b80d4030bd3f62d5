// Frees the right operand, but does not make the left one wait.
// Expect: smallest counterexample: x + x

use stepbook::lang::expr::{Expr::*, Step};
use stepbook::prelude::*;

pub fn congruence_rules() -> Rules<Step> {
    rules! { for Step;
        "E-AddR" (e2 => e2_) : Add(e1, e2) => Add(e1, e2_);
        "E-AddL" (e1 => e1_) : Add(e1, e2) => Add(e1_, e2);
        "E-SubR" (e2 => e2_) : Sub(e1, e2) => Sub(e1, e2_);
        "E-SubL" (e1 => e1_) : Sub(e1, e2) => Sub(e1_, e2);
        "E-MulR" (e2 => e2_) : Mul(e1, e2) => Mul(e1, e2_);
        "E-MulL" (e1 => e1_) : Mul(e1, e2) => Mul(e1_, e2);
        "E-DivR" (e2 => e2_) : Div(e1, e2) => Div(e1, e2_);
        "E-DivL" (e1 => e1_) : Div(e1, e2) => Div(e1_, e2);
    }
}
