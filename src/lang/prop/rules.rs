//! The small-step and big-step rules.

use super::Formula::{self, *};
use super::Truth::{self, *};
use crate::prelude::*;
use crate::semantics::Sentence;

/// The judgment `e ↦ e'`.
#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = Formula;
    type Output = Formula;

    const NAME: &str = "step";
    const ARROW: &str = "↦";

    fn is_value(e: &Formula) -> bool {
        matches!(e, Top | Bottom)
    }

    fn hint(e: &Formula) -> Option<Sentence> {
        let unevaluated = matches!(e, Var(_) | Exists(..) | Forall(..));
        let hint = "variables and quantifiers have their scope checked, and are never evaluated";
        unevaluated.then(|| Sentence::default().say(hint))
    }
}

/// The judgment `e ⇓ v`.
#[derive(Clone)]
pub struct Big;

impl Judgment for Big {
    type Context = ();
    type Input = Formula;
    type Output = Truth;

    const NAME: &str = "big";
    const ARROW: &str = "⇓";

    fn hint(e: &Formula) -> Option<Sentence> {
        Step::hint(e)
    }
}

pub(super) fn step() -> Rules<Step> {
    rules! { for Step;
        "SOS-Not1" (e => e_)   : Not(e)      => Not(e_);
        "SOS-Not2"             : Not(Top)    => Bottom;
        "SOS-Not3"             : Not(Bottom) => Top;

        "SOS-And1" (e1 => e1_) : And(e1, e2)     => And(e1_, e2);
        "SOS-And2"             : And(Top, e2)    => e2;
        "SOS-And3"             : And(Bottom, e2) => Bottom;
    }
}

pub(super) fn big() -> Rules<Big> {
    rules! { for Big;
        "True"  : Top    => True;
        "False" : Bottom => False;

        "Not1" (e => True)  : Not(e) => False;
        "Not2" (e => False) : Not(e) => True;

        "And1" (e1 => False)          : And(e1, e2) => False;
        "And2" (e1 => True) (e2 => v) : And(e1, e2) => v;
    }
}
