//! The small-step and big-step rules. Each set is wrapped in a macro so that a larger language can
//! have the same rules for its own terms: `If` and the rest mean whatever they do at the call.

use super::Term::{self, *};
use super::is_value;
use crate::prelude::*;
use crate::syntax::Form;

/// The judgment `t → t'`.
#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = Term;
    type Output = Term;

    const NAME: &str = "step";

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
        vec![NOTATION]
    }
}

pub(crate) const NOTATION: &[Form] = notation! { is_value(v) = closed("{v} is a value") };

/// The three step rules of `bool`, for any language that extends it: `bool_rules!(Step)`.
///
/// The constructors `True`, `False` and `If` must be in scope.
#[macro_export]
macro_rules! bool_rules {
    ($step:ty) => {
        $crate::rules! { for $step;
            // ANCHOR: step
            "E-IfTrue"         : If(True, t2, t3)  => t2;
            "E-IfFalse"        : If(False, t2, t3) => t3;
            "E-If" (t1 => t1_) : If(t1, t2, t3)    => If(t1_, t2, t3);
            // ANCHOR_END: step
        }
    };
}

macro_rules! big_rules {
    ($big:ty) => {
        rules! { for $big;
            // ANCHOR: big
            "B-Value"   (if is_value(v))         : v              => v;
            "B-IfTrue"  (t1 => True)  (t2 => v2) : If(t1, t2, t3) => v2;
            "B-IfFalse" (t1 => False) (t3 => v3) : If(t1, t2, t3) => v3;
            // ANCHOR_END: big
        }
    };
}

pub(crate) use big_rules;

pub(super) fn step() -> Rules<Step> {
    bool_rules!(Step)
}

pub(super) fn big() -> Rules<Big> {
    big_rules!(Big)
}
