use stepbook::lang::expr::{Expr::*, Step};
use stepbook::prelude::*;

pub fn congruence_rules() -> Rules<Step> {
    rules! { for Step;
        "E-AddR" (e2 => e2_) : Add(e1, e2)       => Add(e1, e2_);
        "E-AddL" (e1 => e1_) : Add(e1, Const(q)) => Add(e1_, Const(q));
        "E-SubR" (e2 => e2_) : Sub(e1, e2)       => Sub(e1, e2_);
        "E-SubL" (e1 => e1_) : Sub(e1, Const(q)) => Sub(e1_, Const(q));
        "E-MulR" (e2 => e2_) : Mul(e1, e2)       => Mul(e1, e2_);
        "E-MulL" (e1 => e1_) : Mul(e1, Const(q)) => Mul(e1_, Const(q));
        "E-DivR" (e2 => e2_) : Div(e1, e2)       => Div(e1, e2_);
        "E-DivL" (e1 => e1_) : Div(e1, Const(q)) => Div(e1_, Const(q));
    }
}
