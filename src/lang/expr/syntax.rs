//! Expressions and environments.

use crate::prelude::*;
use crate::syntax::{Kind, Layout, Tree, closed};
use Expr::*;
use std::collections::BTreeMap;

// ANCHOR: terms
syntax! {
    /// An arithmetic expression.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Expr {
        /// A rational number.
        Const(q: BigRational) = Layout::chosen_by(constant),
        /// A variable.
        Var(x: Name) = closed("{x}"),
        /// A sum.
        Add(e1: Rc<Expr>, e2: Rc<Expr>) = left(1, "{e1} + {e2}"),
        /// A difference.
        Sub(e1: Rc<Expr>, e2: Rc<Expr>) = left(1, "{e1} - {e2}"),
        /// A product.
        Mul(e1: Rc<Expr>, e2: Rc<Expr>) = left(2, "{e1} * {e2}"),
        /// A quotient.
        Div(e1: Rc<Expr>, e2: Rc<Expr>) = left(2, "{e1} / {e2}"),
    }
}

/// An environment Γ: the value of each bound variable.
pub type Env = BTreeMap<Name, BigRational>;
// ANCHOR_END: terms

/// `1/2` would be read back as a division, so only an integer goes without its `const`.
fn constant(fields: &[Tree]) -> Layout {
    match fields {
        [Tree::Leaf(Kind::Number, q)] if q.contains('/') => closed("const({q})").typeset_as("{q}"),
        [Tree::Leaf(Kind::Number, _)] => closed("{q}"),
        _ => closed("const({q})"),
    }
}

// ANCHOR: cases
/// The environment of the checks, in which `x` is bound and `y` is not.
pub fn sample_env() -> Env {
    Env::from([("x".into(), BigRational::from_integer(2.into()))])
}

/// Every expression built from 1, 0, -3, one half, `x` and `y`.
pub fn expressions() -> Space<Expr> {
    let number = |(n, d): (i32, i32)| Const(BigRational::new(n.into(), d.into()));
    Grammar::new()
        .leaves([(1, 1), (0, 1), (-3, 1), (1, 2)].map(number))
        .leaves([Var("x".into()), Var("y".into())])
        .binary(Add)
        .binary(Sub)
        .binary(Mul)
        .binary(Div)
        .space()
}
// ANCHOR_END: cases
