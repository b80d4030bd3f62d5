//! The small-step rules: those of Nano1, and three for application.

use super::Expr::{self, *};
use super::{Substitution, hints};
use crate::lang::nano1::NOTATION;
use crate::prelude::*;
use crate::semantics::Sentence;
use crate::syntax::Form;

/// The judgment `e ⇒ e'`.
#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = Expr;
    type Output = Expr;

    const NAME: &str = "step";
    const ARROW: &str = "⇒";
    const COPIES: bool = true;

    fn notation() -> Vec<&'static [Form]> {
        vec![NOTATION]
    }

    fn is_value(e: &Expr) -> bool {
        is_value(e)
    }

    fn hint(e: &Expr) -> Option<Sentence> {
        hints::stuck(e)
    }

    fn waiting_hint(rule: &str, e: &Expr) -> Option<Sentence> {
        hints::waiting(rule, e)
    }
}

/// Whether `e` is a number or a function.
pub fn is_value(e: &Expr) -> bool {
    matches!(e, Num(_) | Abs(..))
}

/// The eight step rules of Nano2, for any language that extends it:
/// `nano2_rules!(Step, substitute)`.
///
/// The constructors `Num`, `Add`, `Let`, `Abs` and `App` and a function `is_value` must be in scope.
#[macro_export]
macro_rules! nano2_rules {
    ($step:ty, $substitute:ident) => {
        // ANCHOR: rules
        $crate::nano1_rules!($step, $substitute).with($crate::rules! { for $step;
            "App-L" (e1 => e1_)                : App(e1, e2)       => App(e1_, e2);
            "App-R" (if is_value(v)) (e => e_) : App(v, e)         => App(v, e_);
            "App"   (if is_value(v))           : App(Abs(x, e), v) => $substitute(e, x, v);
        })
        // ANCHOR_END: rules
    };
}

pub(super) fn step(substitute: Substitution<Expr>) -> Rules<Step> {
    nano2_rules!(Step, substitute)
}
