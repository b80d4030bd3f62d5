//! Expressions and their size.

use super::{Binding, Part};
use crate::prelude::*;
use Expr::*;

// ANCHOR: terms
syntax! {
    /// An expression. Two are equal if they differ only in the names of bound variables.
    #[derive(Clone)]
    pub enum Expr {
        /// A natural number.
        Num(n: BigUint) = closed("{n}"),
        /// A variable.
        Var(x: Name) = closed("{x}"),
        /// A sum.
        Add(e1: Rc<Expr>, e2: Rc<Expr>) = left(1, "{e1} + {e2}"),
        /// A definition, which binds `x` in `e2` only.
        Let(x: Name, e1: Rc<Expr>, e2: Rc<Expr>) = open(2, "let {x} = {e1} in {e2}"),
    }
}
// ANCHOR_END: terms

impl Binding for Expr {
    fn parts(&self) -> Vec<Part<'_, Expr>> {
        match self {
            Num(n) => vec![Part::Number(n)],
            Var(x) => vec![Part::Use(x)],
            Add(e1, e2) => vec![Part::Term(e1), Part::Term(e2)],
            Let(x, e1, e2) => vec![Part::Term(e1), Part::Scope(x, e2)],
        }
    }
}

crate::equal_up_to_renaming!(Expr);

// ANCHOR: size
/// The number of leaves: the measure by which every step makes an expression smaller.
pub fn size(e: &Expr) -> usize {
    match e {
        Num(_) | Var(_) => 1,
        Add(e1, e2) | Let(_, e1, e2) => size(e1) + size(e2),
    }
}
// ANCHOR_END: size

// ANCHOR: cases
/// Every expression built from 1, 2, `x` and `y`, closed or not.
pub fn expressions() -> Space<Expr> {
    let [x, y] = ["x", "y"].map(Name::from);
    Grammar::new()
        .leaves([Num(1u8.into()), Num(2u8.into()), Var(x.clone()), Var(y.clone())])
        .binary(Add)
        .binary(move |e1, e2| Let(x.clone(), e1, e2))
        .binary(move |e1, e2| Let(y.clone(), e1, e2))
        .space()
}
// ANCHOR_END: cases
