//! The rules, broken on purpose.

use super::Term::*;
use super::{Big, Semantics, Step};
use crate::prelude::*;
use crate::semantics::Variant;

pub(super) fn all() -> Vec<Variant<Semantics>> {
    vec![
        Variant::new("value-steps", "The value true steps to false.", |language| {
            language.step = language.step.with(rules! { for Step;
                "E-Flip" : True => False;
            });
        }),
        Variant::new("eager-then", "The then-branch may step early.", |language| {
            language.step = language.step.with(rules! { for Step;
                "E-Then" (t2 => t2_) : If(t1, t2, t3) => If(t1, t2_, t3);
            });
        }),
        Variant::new("either-branch", "E-IfFalse does not look at the guard.", |language| {
            language.step = language.step.with(rules! { for Step;
                "E-IfFalse" : If(t1, t2, t3) => t3;
            });
        }),
        Variant::new("looping", "E-IfFalse swaps the branches but keeps the guard.", |language| {
            language.step = language.step.with(rules! { for Step;
                "E-IfFalse" : If(False, t2, t3) => If(False, t3, t2);
            });
        }),
        Variant::new("same-branches", "Equal branches make the guard unnecessary.", |language| {
            language.step = language.step.with(rules! { for Step;
                "E-Same" : If(t1, t2, t2) => t2;
            });
        }),
        Variant::new("wrong-branch", "B-IfFalse evaluates the then-branch.", |language| {
            language.big = language.big.with(rules! { for Big;
                "B-IfFalse" (t1 => False) (t2 => v2) : If(t1, t2, t3) => v2;
            });
        }),
    ]
}
