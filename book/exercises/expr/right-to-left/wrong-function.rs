// Lets the rules of any-order do the stepping, and picks their last step.
// Expect: from a premise

use stepbook::lang::expr::{Expr::*, *};
use stepbook::prelude::*;

pub fn congruence_rules() -> Rules<Step> {
    rules! { for Step; "E-Inside" (let Some(e_) = inside(e)) : e => e_; }
}

fn inside(e: &Expr) -> Option<Expr> {
    thread_local!(static ANY: Rules<Step> = Semantics::variant("any-order").unwrap().step);
    let mut found = ANY.with(|any| any.under(sample_env()).successors(e));
    found.pop().filter(|next| !Step::is_value(next) && !waits(e, next))
}

/// Whether something unfinished stands to the right of the step.
fn waits(e: &Expr, next: &Expr) -> bool {
    match (e, next) {
        (Add(a, b), Add(c, d))
        | (Sub(a, b), Sub(c, d))
        | (Mul(a, b), Mul(c, d))
        | (Div(a, b), Div(c, d)) => {
            if a == c {
                waits(b, d)
            } else {
                !Step::is_value(b) || waits(a, c)
            }
        }
        _ => false,
    }
}
