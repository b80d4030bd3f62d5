//! The rules, broken on purpose.

use super::Expr::*;
use super::{Semantics, Step};
use crate::prelude::*;
use crate::semantics::Variant;
use num_traits::{CheckedDiv, Zero};

pub(super) fn all() -> Vec<Variant<Semantics>> {
    vec![
        Variant::new(
            "div-total",
            "E-Div loses its premise, and dividing by zero gives 0.",
            |expr| {
                expr.step = expr.step.with(rules! { for Step;
                    "E-Div" : Div(Const(q1), Const(q2)) => Const(quotient_or_zero(q1, q2));
                });
            },
        ),
        Variant::new("any-order", "The right operand may step at any time.", |expr| {
            expr.step = expr.step.with(rules! { for Step;
                "E-AddR" (e2 => e2_) : Add(e1, e2) => Add(e1, e2_);
                "E-SubR" (e2 => e2_) : Sub(e1, e2) => Sub(e1, e2_);
                "E-MulR" (e2 => e2_) : Mul(e1, e2) => Mul(e1, e2_);
                "E-DivR" (e2 => e2_) : Div(e1, e2) => Div(e1, e2_);
            });
        }),
        Variant::new("sub-swapped", "E-Sub subtracts the left operand from the right.", |expr| {
            expr.step = expr.step.with(rules! { for Step;
                "E-Sub" : Sub(Const(q1), Const(q2)) => Const(q2 - q1);
            });
        }),
        Variant::new("zero-shortcut", "Zero times anything is 0 at once.", |expr| {
            expr.step = expr.step.with(rules! { for Step;
                "E-MulZero" (if q.is_zero()) : Mul(Const(q), e2) => Const(q);
            });
        }),
    ]
}

fn quotient_or_zero(q1: &BigRational, q2: &BigRational) -> BigRational {
    q1.checked_div(q2).unwrap_or_default()
}
