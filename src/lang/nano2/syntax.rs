//! Expressions.

use super::{Binding, Part};
use crate::prelude::*;
use crate::syntax::{Layout, Tree, left, open};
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
        Let(x: Name, e1: Rc<Expr>, e2: Rc<Expr>) = open(3, "let {x} = {e1} in {e2}"),
        /// A function, which binds `x` in `e`.
        Abs(x: Name, e: Rc<Expr>) = FUNCTION,
        /// An application.
        App(e1: Rc<Expr>, e2: Rc<Expr>) = Layout::chosen_by(application),
    }
}
// ANCHOR_END: terms

pub(super) const FUNCTION: Layout = open(3, "\\{x} -> {e}").typeset_as("λ{x} -> {e}");

/// A last argument that reaches right needs no parentheses, but is easier to read with them.
pub(super) fn application(fields: &[Tree]) -> Layout {
    match fields {
        [_, e2] if e2.is("Abs") || e2.is("Let") => left(2, "{e1} {e2}").typeset_as("{e1} ({e2})"),
        _ => left(2, "{e1} {e2}"),
    }
}

impl Binding for Expr {
    fn parts(&self) -> Vec<Part<'_, Expr>> {
        match self {
            Num(n) => vec![Part::Number(n)],
            Var(x) => vec![Part::Use(x)],
            Add(e1, e2) | App(e1, e2) => vec![Part::Term(e1), Part::Term(e2)],
            Let(x, e1, e2) => vec![Part::Term(e1), Part::Scope(x, e2)],
            Abs(x, e) => vec![Part::Scope(x, e)],
        }
    }
}

crate::equal_up_to_renaming!(Expr);
