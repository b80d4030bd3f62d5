//! The small-step and big-step rules: those of `bool`, and more for numbers.

use super::Term::{self, *};
use super::{is_numeric, is_value};
use crate::lang::bool;
use crate::prelude::*;
use crate::syntax::Form;

const NOTATION: &[Form] = notation! { is_numeric(nv) = closed("{nv} is numeric") };

/// The judgment `t → t'`.
#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = Term;
    type Output = Term;

    const NAME: &str = "step";

    fn notation() -> Vec<&'static [Form]> {
        vec![NOTATION]
    }

    fn is_value(t: &Term) -> bool {
        is_value(t)
    }
}

/// The judgment `t ⇓ v`.
#[derive(Clone)]
pub struct Big;

impl Judgment for Big {
    type Context = ();
    type Input = Term;
    type Output = Term;

    const NAME: &str = "big";
    const ARROW: &str = "⇓";

    fn notation() -> Vec<&'static [Form]> {
        vec![bool::NOTATION, NOTATION]
    }
}

/// The ten step rules of `arith`, for any language that extends it: `arith_rules!(Step)`.
///
/// The seven constructors of [`Term`] and a function `is_numeric` must be in scope.
#[macro_export]
macro_rules! arith_rules {
    ($step:ty) => {
        $crate::bool_rules!($step).with($crate::rules! { for $step;
            // ANCHOR: step
            "E-Succ"       (t1 => t1_)          : Succ(t1)          => Succ(t1_);

            "E-PredZero"                        : Pred(Zero)        => Zero;
            "E-PredSucc"   (if is_numeric(nv1)) : Pred(Succ(nv1))   => nv1;
            "E-Pred"       (t1 => t1_)          : Pred(t1)          => Pred(t1_);

            "E-IsZeroZero"                      : IsZero(Zero)      => True;
            "E-IsZeroSucc" (if is_numeric(nv1)) : IsZero(Succ(nv1)) => False;
            "E-IsZero"     (t1 => t1_)          : IsZero(t1)        => IsZero(t1_);
            // ANCHOR_END: step
        })
    };
}

pub(super) fn step() -> Rules<Step> {
    arith_rules!(Step)
}

pub(super) fn big() -> Rules<Big> {
    bool::big_rules!(Big).with(rules! { for Big;
        "B-Succ"       (t1 => nv1)       (if is_numeric(nv1)) : Succ(t1)   => Succ(nv1);
        "B-PredZero"   (t1 => Zero)                           : Pred(t1)   => Zero;
        "B-PredSucc"   (t1 => Succ(nv1)) (if is_numeric(nv1)) : Pred(t1)   => nv1;
        "B-IsZeroZero" (t1 => Zero)                           : IsZero(t1) => True;
        "B-IsZeroSucc" (t1 => Succ(nv1)) (if is_numeric(nv1)) : IsZero(t1) => False;
    })
}
