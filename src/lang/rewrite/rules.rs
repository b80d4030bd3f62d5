//! The rewrite rules.

use super::Algebra;
use super::Exp::{self, *};
use crate::prelude::*;
use crate::syntax::Form;
use std::marker::PhantomData;

/// The judgment `e → e'`.
#[derive(Clone)]
pub struct Step<Alg>(PhantomData<Alg>);

/// How figures write φ.
pub(crate) const PHI: &[Form] = notation! { phi(f, v1, v2) = closed("φ({f}, {v1}, {v2})") };

impl<Alg: Algebra> Judgment for Step<Alg> {
    type Context = ();
    type Input = Exp<Alg>;
    type Output = Exp<Alg>;

    const NAME: &str = "step";

    fn notation() -> Vec<&'static [Form]> {
        vec![PHI]
    }

    fn is_value(e: &Exp<Alg>) -> bool {
        matches!(e, Val(_))
    }
}

/// The three rules, over any algebra.
pub fn step<Alg: Algebra>() -> Rules<Step<Alg>> {
    // ANCHOR: rules
    rules! { for Step<Alg>;
        "R-Op"                : App(f, Val(v1), Val(v2)) => Val(Alg::phi(f, v1, v2));
        "R-Left"  (e1 => e1_) : App(f, e1, e2)           => App(f, e1_, e2);
        "R-Right" (e2 => e2_) : App(f, e1, e2)           => App(f, e1, e2_);
    }
    // ANCHOR_END: rules
}
