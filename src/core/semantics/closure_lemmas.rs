//! The two constructions on `→*` that every part of the book needs. Each function is a proof by
//! induction, with the recursive call as its hypothesis.

use super::{HeadSteps, Judgment, TailSteps};

impl<T: Clone, J: Judgment<Input = T, Output = T>> TailSteps<J> {
    // ANCHOR: tail_concatenate
    /// From `e →* e1` and `e1 →* e2`, builds `e →* e2`.
    pub fn concatenate(&self, second: &Self) -> Self {
        match second {
            Self::Refl(_) => self.clone(),
            Self::Tail(most, last) => Self::Tail(self.concatenate(most).into(), last.clone()),
        }
    }
    // ANCHOR_END: tail_concatenate

    // ANCHOR: tail_lift
    /// From `e →* e'`, builds `C[e] →* C[e']`, putting `rule` under every step.
    pub fn lift(&self, rule: &'static str, plug: &dyn Fn(&T) -> T) -> Self {
        match self {
            Self::Refl(e) => Self::Refl(plug(e)),
            Self::Tail(most, last) => {
                Self::Tail(most.lift(rule, plug).into(), last.lift(rule, plug))
            }
        }
    }
    // ANCHOR_END: tail_lift
}

impl<T: Clone, J: Judgment<Input = T, Output = T>> HeadSteps<J> {
    // ANCHOR: head_concatenate
    /// From `t →* t1` and `t1 →* t2`, builds `t →* t2`.
    pub fn concatenate(&self, second: &Self) -> Self {
        match self {
            Self::Refl(_) => second.clone(),
            Self::Head(first, rest) => Self::Head(first.clone(), rest.concatenate(second).into()),
        }
    }
    // ANCHOR_END: head_concatenate

    // ANCHOR: head_lift
    /// From `t →* t'`, builds `C[t] →* C[t']`, putting `rule` under every step.
    pub fn lift(&self, rule: &'static str, plug: &dyn Fn(&T) -> T) -> Self {
        match self {
            Self::Refl(t) => Self::Refl(plug(t)),
            Self::Head(first, rest) => {
                Self::Head(first.lift(rule, plug), rest.lift(rule, plug).into())
            }
        }
    }
    // ANCHOR_END: head_lift
}
