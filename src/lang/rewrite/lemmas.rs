//! The runs that Facts 3 and 4 promise, built as their proofs build them.

use super::Exp::{self, *};
use super::{Algebra, Step, eval};
use crate::prelude::*;

/// A derivation of `e →* e'`.
pub type Rewriting<Alg> = HeadSteps<Step<Alg>>;

// ANCHOR: congruence
/// From `e1 →* e1'` and `e2 →* e2'`, builds `f e1 e2 →* f e1' e2'`.
pub fn congruence<Alg: Algebra>(
    f: &Alg::Op,
    first: &Rewriting<Alg>,
    second: &Rewriting<Alg>,
) -> Rewriting<Alg> {
    let (path1, path2) = (first.path(), second.path());
    let left = first.lift("R-Left", &|e| Exp::app(f, e, &path2.start));
    let right = second.lift("R-Right", &|e| Exp::app(f, path1.end(), e));
    left.concatenate(&right)
}
// ANCHOR_END: congruence

// ANCHOR: to_value
/// Builds `e →* E(e)`.
pub fn to_value<Alg: Algebra>(e: &Exp<Alg>) -> Rewriting<Alg> {
    let arrived = Rewriting::Refl(Val(eval(e)));
    let App(f, e1, e2) = e else { return arrived };
    let compute = Derivation {
        rule: "R-Op",
        context: (),
        input: Exp::app(f, &Val(eval(e1)), &Val(eval(e2))),
        output: Val(eval(e)),
        premises: Vec::new(),
    };
    congruence(f, &to_value(e1), &to_value(e2))
        .concatenate(&Rewriting::Head(compute, arrived.into()))
}
// ANCHOR_END: to_value
