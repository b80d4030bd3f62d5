//! The rules, changed on purpose.

use super::Exp::*;
use super::{Algebra, Semantics, Step};
use crate::prelude::*;
use crate::semantics::Variant;

pub(super) fn all<Alg: Algebra>() -> Vec<Variant<Semantics<Alg>>> {
    vec![
        Variant::new("left-to-right", "R-Right waits for a value on the left.", |rewrite| {
            rewrite.step = rewrite.step.with(rules! { for Step<Alg>;
                "R-Right" (e2 => e2_) : App(f, Val(v1), e2) => App(f, Val(v1), e2_);
            });
        }),
        Variant::new("swapped", "R-Op gives φ its values in the wrong order.", |rewrite| {
            rewrite.step = rewrite.step.with(rules! { for Step<Alg>;
                "R-Op" : App(f, Val(v1), Val(v2)) => Val(Alg::phi(f, v2, v1));
            });
        }),
        Variant::new("commute", "The two operands may change places.", |rewrite| {
            rewrite.step = rewrite.step.with(rules! { for Step<Alg>;
                "R-Commute" : App(f, e1, e2) => App(f, e2, e1);
            });
        }),
        Variant::new("parallel", "Both operands may step at once.", |rewrite| {
            rewrite.step = rewrite.step.with(rules! { for Step<Alg>;
                "R-Both" (e1 => e1_) (e2 => e2_) : App(f, e1, e2) => App(f, e1_, e2_);
            });
        }),
    ]
}
