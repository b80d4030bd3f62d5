// Also says that a constant cannot step.
// Expect: constants and unbound variables step

use stepbook::lang::expr::{Expr::*, *};
use stepbook::prelude::*;

pub fn claim(expr: Semantics) -> Claim {
    let step = expr.step.under(sample_env());
    for_all(expressions(), move |e, then| {
        if is_safe(e) {
            then.equal(&Step::is_value(e), &step.is_normal(e));
        }
    })
    .sizes(1..=3)
}

fn is_safe(e: &Expr) -> bool {
    match e {
        Const(_) => true,
        Var(x) => sample_env().contains_key(x),
        Add(e1, e2) | Sub(e1, e2) | Mul(e1, e2) => is_safe(e1) && is_safe(e2),
        Div(..) => false,
    }
}
