//! Substitution and the small-step rules.

use super::Expr::{self, *};
use crate::prelude::*;
use crate::syntax::Form;

/// The judgment `e ⇒ e'`.
#[derive(Clone)]
pub struct Step;

pub(crate) const NOTATION: &[Form] = notation! {
    is_value(v) = closed("{v} is a value"),
    substitute(e, x, v) = left(9, "{e}[{x} := {v}]"),
};

impl Judgment for Step {
    type Context = ();
    type Input = Expr;
    type Output = Expr;

    const NAME: &str = "step";
    const ARROW: &str = "⇒";

    fn notation() -> Vec<&'static [Form]> {
        vec![NOTATION]
    }

    fn is_value(e: &Expr) -> bool {
        is_value(e)
    }
}

/// Whether `e` is a number.
pub fn is_value(e: &Expr) -> bool {
    matches!(e, Num(_))
}

/// A definition of `e[x := v]`.
pub type Substitution<T> = fn(e: &T, x: &Name, v: &T) -> T;

// ANCHOR: substitute
/// `e[x := v]`, for a `v` without free variables.
pub fn substitute(e: &Expr, x: &Name, v: &Expr) -> Expr {
    let within = |e: &Expr| Rc::new(substitute(e, x, v));
    match e {
        Var(y) if y == x => v.clone(),
        Var(_) | Num(_) => e.clone(),
        Add(e1, e2) => Add(within(e1), within(e2)),
        Let(y, e1, e2) if y == x => Let(y.clone(), within(e1), e2.clone()),
        Let(y, e1, e2) => Let(y.clone(), within(e1), within(e2)),
    }
}
// ANCHOR_END: substitute

/// The five rules of Nano1, for any language that extends it: `nano1_rules!(Step, substitute)`.
///
/// The constructors `Num`, `Add` and `Let` and a function `is_value` must be in scope.
#[macro_export]
macro_rules! nano1_rules {
    ($step:ty, $substitute:ident) => {
        // ANCHOR: rules
        $crate::rules! { for $step;
            "Add-L"   (e1 => e1_)       : Add(e1, e2)           => Add(e1_, e2);
            "Add-R"   (e2 => e2_)       : Add(Num(n1), e2)      => Add(Num(n1), e2_);
            "Add"     (let n = n1 + n2) : Add(Num(n1), Num(n2)) => Num(n);
            "Let-Def" (e1 => e1_)       : Let(x, e1, e2)        => Let(x, e1_, e2);
            "Let"     (if is_value(v))  : Let(x, v, e2)         => $substitute(e2, x, v);
        }
        // ANCHOR_END: rules
    };
}

pub(super) fn step(substitute: Substitution<Expr>) -> Rules<Step> {
    nano1_rules!(Step, substitute)
}
