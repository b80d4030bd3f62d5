// A claim of your own: a safe expression is a constant or can take a step.

use stepbook::lang::expr::{Expr::*, *};
use stepbook::prelude::*;

pub fn claim(expr: Semantics) -> Claim {
    let step = expr.step.under(sample_env());
    for_all(expressions(), move |e, then| {
        then.holds(!step.is_stuck(e), "the expression is not stuck");
    })
    .sizes(1..=3)
}
