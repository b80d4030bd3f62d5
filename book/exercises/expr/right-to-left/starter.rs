// Right to left. These rules join E-Var, E-Add, E-Sub, E-Mul and E-Div.

use stepbook::lang::expr::{Expr::*, Step};
use stepbook::prelude::*;

pub fn congruence_rules() -> Rules<Step> {
    rules! { for Step;
        // The old rules for a sum were these:
        // "E-AddL" (e1 => e1_) : Add(e1, e2)       => Add(e1_, e2);
        // "E-AddR" (e2 => e2_) : Add(Const(q), e2) => Add(Const(q), e2_);
    }
}
