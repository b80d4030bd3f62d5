//! Rational expressions with variables.

mod lemmas;

pub use lemmas::{Context, Operator, reduce};

use crate::declare::*;

/// An environment Γ: the value of each bound variable.
pub type Env = Store<BigRational>;

language! {
    "expr": "rational expressions with variables";

    // ANCHOR: terms
    // ANCHOR: cases
    q: BigRational in [1, 0, -3, 1/2];
    x: Name in [x, y];
    // ANCHOR_END: cases
    gamma: Env;

    pub enum Expr as e, "an expression" in expressions {
        Const(q) = closed("const({q})").printed_by(constant) or (decimal.map(Const)),
        Var(x) = "{x}" or "var({x})",
        Add(e1, e2) = left(1, "{e1} + {e2}") or "add({e1}, {e2})",
        Sub(e1, e2) = left(1, "{e1} - {e2}") or "sub({e1}, {e2})",
        Mul(e1, e2) = left(2, "{e1} * {e2}") or "mul({e1}, {e2})",
        Div(e1, e2) = left(2, "{e1} / {e2}") or "div({e1}, {e2})",
    }
    // ANCHOR_END: terms

    // ANCHOR: rules
    judgment step: Step = "{gamma} ⊢ {e} → {e}" until Const(q) {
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
    }
    // ANCHOR_END: rules

    // ANCHOR: eval
    /// The value of `e`, unless it needs an unbound variable or divides by zero.
    pub fn eval(e, gamma) -> Option<BigRational> {
        Const(q) => q;
        Var(x) => get(gamma, x)?;
        Add(e1, e2) => eval(e1, gamma)? + eval(e2, gamma)?;
        Sub(e1, e2) => eval(e1, gamma)? - eval(e2, gamma)?;
        Mul(e1, e2) => eval(e1, gamma)? * eval(e2, gamma)?;
        Div(e1, e2) => quotient(eval(e1, gamma)?, eval(e2, gamma)?)?;
    }
    // ANCHOR_END: eval

    fn get(gamma, x) -> Option<BigRational> = "{gamma}({x})" { gamma.get(x).cloned() }
    fn nonzero(q) -> bool = "{q} ≠ 0" { *q.numer() != BigInt::ZERO }
    fn is_zero(q) -> bool = "{q} = 0" { !nonzero(q) }
    fn quotient(q1, q2) -> Option<BigRational> = "{q1} / {q2}" { nonzero(q2).then(|| q1 / q2) }
    fn quotient_or_zero(q1, q2) -> q { quotient(q1, q2).unwrap_or_default() }

    checked_under = ["x=2"];

    variant "div-total": "E-Div loses its premise, and dividing by zero gives 0."
        "E-Div" : Div(Const(q1), Const(q2)) => Const(quotient_or_zero(q1, q2));
    variant "any-order": "The right operand may step at any time."
        "E-AddR" (e2 => e2_) : Add(e1, e2) => Add(e1, e2_);
        "E-SubR" (e2 => e2_) : Sub(e1, e2) => Sub(e1, e2_);
        "E-MulR" (e2 => e2_) : Mul(e1, e2) => Mul(e1, e2_);
        "E-DivR" (e2 => e2_) : Div(e1, e2) => Div(e1, e2_);
    variant "sub-swapped": "E-Sub subtracts the left operand from the right."
        "E-Sub" : Sub(Const(q1), Const(q2)) => Const(q2 - q1);
    variant "zero-shortcut": "Zero times anything is 0 at once."
        "E-MulZero" (if is_zero(q)) : Mul(Const(q), e2) => Const(q);
}

/// `1/2` would be read back as a division, so only an integer goes without its `const`.
fn constant(fields: &[Tree]) -> Layout {
    match fields {
        [Tree::Leaf(Kind::Number, q)] if q.contains('/') => closed("const({q})").typeset_as("{q}"),
        [Tree::Leaf(Kind::Number, _)] => closed("{q}"),
        _ => closed("const({q})"),
    }
}

/// An environment in which `x` is bound and `y` is not.
pub fn sample_env() -> Env {
    Env::from([("x".into(), BigRational::from_integer(2.into()))])
}
