//! The lemmas about `¬` and `∧`, as functions from one derivation of `↦*` to another.

use super::Formula::{self, *};
use super::Step;
use crate::prelude::*;
use HeadSteps::{Head, Refl};

/// The formula `¬e`.
pub fn not(e: &Formula) -> Formula {
    Not(e.clone().into())
}

/// The formula `e1 ∧ e2`.
pub fn and(e1: &Formula, e2: &Formula) -> Formula {
    And(e1.clone().into(), e2.clone().into())
}

// ANCHOR: not_lemma
/// From `e ↦* ⊤` builds `¬e ↦* ⊥`, and from `e ↦* ⊥` builds `¬e ↦* ⊤`.
pub fn not_lemma(steps: &HeadSteps<Step>) -> HeadSteps<Step> {
    match steps {
        Refl(Top) => one_step("SOS-Not2", not(&Top), Bottom),
        Refl(bottom) => one_step("SOS-Not3", not(bottom), Top),
        Head(first, rest) => Head(first.lift("SOS-Not1", &not), not_lemma(rest).into()),
    }
}
// ANCHOR_END: not_lemma

// ANCHOR: and_lemma
/// From `e1 ↦* ⊥` builds `e1 ∧ e2 ↦* ⊥`, and from `e1 ↦* ⊤` builds `e1 ∧ e2 ↦* e2`.
pub fn and_lemma(steps: &HeadSteps<Step>, e2: &Formula) -> HeadSteps<Step> {
    match steps {
        Refl(Bottom) => one_step("SOS-And3", and(&Bottom, e2), Bottom),
        Refl(top) => one_step("SOS-And2", and(top, e2), e2.clone()),
        Head(first, rest) => {
            Head(first.lift("SOS-And1", &|e1| and(e1, e2)), and_lemma(rest, e2).into())
        }
    }
}
// ANCHOR_END: and_lemma

/// An axiom, made into a run by Head and Refl.
fn one_step(rule: &'static str, input: Formula, output: Formula) -> HeadSteps<Step> {
    let rest = Refl(output.clone());
    Head(Derivation { rule, context: (), input, output, premises: Vec::new() }, rest.into())
}
