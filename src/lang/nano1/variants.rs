//! The rules, broken on purpose.

use super::Expr::{self, *};
use super::{Semantics, Step, substitute};
use crate::prelude::*;
use crate::semantics::Variant;

pub(super) fn all() -> Vec<Variant<Semantics>> {
    vec![
        Variant::new("no-shadow", "Substitution passes a let of the same name.", |nano1| {
            *nano1 = Semantics::substituting_by(substitute_everywhere);
        }),
        Variant::new("eager-body", "The body of a let may step at any time.", |nano1| {
            nano1.step = nano1.step.with(rules! { for Step;
                "Let-Body" (e2 => e2_) : Let(x, e1, e2) => Let(x, e1, e2_);
            });
        }),
        Variant::new("let-any", "Let does not wait for a value.", |nano1| {
            nano1.step = nano1.step.with(rules! { for Step;
                "Let" : Let(x, e1, e2) => substitute(e2, x, e1);
            });
        }),
        Variant::new("commute", "The operands of a sum may change places.", |nano1| {
            nano1.step = nano1.step.with(rules! { for Step;
                "Add-Swap" : Add(e1, e2) => Add(e2, e1);
            });
        }),
    ]
}

// ANCHOR: no_shadow
fn substitute_everywhere(e: &Expr, x: &Name, v: &Expr) -> Expr {
    let within = |e: &Expr| Rc::new(substitute_everywhere(e, x, v));
    match e {
        Var(y) if y == x => v.clone(),
        Var(_) | Num(_) => e.clone(),
        Add(e1, e2) => Add(within(e1), within(e2)),
        Let(y, e1, e2) => Let(y.clone(), within(e1), within(e2)),
    }
}
// ANCHOR_END: no_shadow
