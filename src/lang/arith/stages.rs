//! The set of terms, defined in stages.

use super::Term::{self, *};
use crate::prelude::*;

/// The immediate subterms of `t`, from left to right.
pub fn subterms(t: &Term) -> Vec<&Term> {
    match t {
        True | False | Zero => vec![],
        Succ(t1) | Pred(t1) | IsZero(t1) => vec![t1],
        If(t1, t2, t3) => vec![t1, t2, t3],
    }
}

// ANCHOR: stages
/// The constants, and everything that one constructor makes from members of `stage`.
pub fn next_stage(stage: &[Term]) -> Vec<Term> {
    let stage: Vec<Rc<Term>> = stage.iter().cloned().map(Rc::new).collect();
    let mut next = vec![True, False, Zero];
    for t1 in &stage {
        next.extend([Succ(t1.clone()), Pred(t1.clone()), IsZero(t1.clone())]);
        for t2 in &stage {
            next.extend(stage.iter().map(|t3| If(t1.clone(), t2.clone(), t3.clone())));
        }
    }
    next
}

/// The members of `S_i`, or `None` from `S_4` on, which no memory could hold.
pub fn stage(i: usize) -> Option<Vec<Term>> {
    (i < 4).then(|| (0..i).fold(Vec::new(), |stage, _| next_stage(&stage)))
}
// ANCHOR_END: stages

// ANCHOR: in_stage
/// Whether `t` is in `S_i`, for any `i`. Only its immediate subterms can help to make `t`, so no
/// other member of the stage before is built.
pub fn in_stage(t: &Term, i: usize) -> bool {
    let Some(before) = i.checked_sub(1) else { return false };
    let at_hand = subterms(t).into_iter().filter(|part| in_stage(part, before));
    next_stage(&at_hand.cloned().collect::<Vec<_>>()).contains(t)
}
// ANCHOR_END: in_stage
