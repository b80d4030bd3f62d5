//! Two more definitions of the set of terms: by inference rules, and in stages.

use super::Term::{self, *};
use super::subterms;
use crate::prelude::*;

/// The judgment `t ∈ 𝒯`.
#[derive(Clone)]
pub struct IsTerm;

impl Judgment for IsTerm {
    type Context = ();
    type Input = Term;
    type Output = ();

    const NAME: &str = "term";
    const LAYOUT: &str = "{input} ∈ 𝒯";
}

pub(super) fn term() -> Rules<IsTerm> {
    rules! { for IsTerm;
        "Term-True"                  : True;
        "Term-False"                 : False;
        "Term-Zero"                  : Zero;
        "Term-Succ"   (t1)           : Succ(t1);
        "Term-Pred"   (t1)           : Pred(t1);
        "Term-IsZero" (t1)           : IsZero(t1);
        "Term-If"     (t1) (t2) (t3) : If(t1, t2, t3);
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
