//! The small-step rules.

use super::Env;
use super::Expr::{self, *};
use crate::prelude::*;
use crate::syntax::Form;

/// The judgment `Γ ⊢ e → e'`.
#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = Env;
    type Input = Expr;
    type Output = Expr;

    const NAME: &str = "step";
    const LAYOUT: &str = "{context} ⊢ {input} {arrow} {output}";

    fn notation() -> Vec<&'static [Form]> {
        vec![notation! {
            get(gamma, x) = closed("{gamma}({x})"),
            nonzero(q) = closed("{q} ≠ 0"),
            is_zero(q) = closed("{q} = 0"),
        }]
    }

    fn is_value(e: &Expr) -> bool {
        matches!(e, Const(_))
    }
}

/// The thirteen rules of `expr`, for any language that extends it: `expr_rules!(Step)`.
///
/// The six constructors of [`Expr`] must be in scope, and the judgment's context must be an [`Env`].
#[macro_export]
macro_rules! expr_rules {
    ($step:ty) => {{
        use $crate::lang::expr::Env;
        use $crate::prelude::{BigInt, BigRational, Name};

        fn get(gamma: &Env, x: &Name) -> Option<BigRational> {
            gamma.get(x).cloned()
        }

        fn nonzero(q: &BigRational) -> bool {
            *q.numer() != BigInt::ZERO
        }

        $crate::rules! { for $step;
            // ANCHOR: rules
            "E-Var" (let Some(q) = get(gamma, x)) : gamma |- Var(x) => Const(q);

            "E-Add"                  : Add(Const(q1), Const(q2)) => Const(q1 + q2);
            "E-Sub"                  : Sub(Const(q1), Const(q2)) => Const(q1 - q2);
            "E-Mul"                  : Mul(Const(q1), Const(q2)) => Const(q1 * q2);
            "E-Div" (if nonzero(q2)) : Div(Const(q1), Const(q2)) => Const(q1 / q2);

            "E-AddL" (e1 => e1_) : Add(e1, e2)       => Add(e1_, e2);
            "E-AddR" (e2 => e2_) : Add(Const(q), e2) => Add(Const(q), e2_);
            "E-SubL" (e1 => e1_) : Sub(e1, e2)       => Sub(e1_, e2);
            "E-SubR" (e2 => e2_) : Sub(Const(q), e2) => Sub(Const(q), e2_);
            "E-MulL" (e1 => e1_) : Mul(e1, e2)       => Mul(e1_, e2);
            "E-MulR" (e2 => e2_) : Mul(Const(q), e2) => Mul(Const(q), e2_);
            "E-DivL" (e1 => e1_) : Div(e1, e2)       => Div(e1_, e2);
            "E-DivR" (e2 => e2_) : Div(Const(q), e2) => Div(Const(q), e2_);
            // ANCHOR_END: rules
        }
    }};
}

pub(super) fn step() -> Rules<Step> {
    expr_rules!(Step)
}
