//! Expressions over any values and operations, with their value and their size.

use crate::prelude::*;
use crate::syntax::{Layout, Phrase, Tree, left, tight};
use Exp::*;
use std::hash::Hash;

// ANCHOR: algebra
/// Some values, some operations, and what the operations mean.
pub trait Algebra: Clone + Eq + Hash + 'static {
    /// The values.
    type Val: Phrase;
    /// The operations.
    type Op: Phrase;

    /// φ: the result of `f` on two values.
    fn phi(f: &Self::Op, v1: &Self::Val, v2: &Self::Val) -> Self::Val;
}
// ANCHOR_END: algebra

syntax! {
    /// An expression.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Exp<Alg: Algebra> {
        /// A value.
        Val(v: Alg::Val) = closed("{v}"),
        /// An operation with its two operands.
        App(f: Alg::Op, e1: Rc<Exp<Alg>>, e2: Rc<Exp<Alg>>) = Layout::chosen_by(application),
    }
}

/// Arithmetic is written between its operands, and any other operation before them.
fn application(fields: &[Tree]) -> Layout {
    match fields {
        [f, ..] if f.is("Add") => left(1, "{e1} + {e2}"),
        [f, ..] if f.is("Sub") => left(1, "{e1} - {e2}"),
        [f, ..] if f.is("Mul") => left(2, "{e1} * {e2}"),
        _ => tight(3, "{f} {e1} {e2}"),
    }
}

impl<Alg: Algebra> Exp<Alg> {
    /// The expression `f e1 e2`.
    pub fn app(f: &Alg::Op, e1: &Self, e2: &Self) -> Self {
        App(f.clone(), e1.clone().into(), e2.clone().into())
    }
}

// ANCHOR: eval
/// E: the value of an expression. It shares only φ with the rules.
pub fn eval<Alg: Algebra>(e: &Exp<Alg>) -> Alg::Val {
    match e {
        Val(v) => v.clone(),
        App(f, e1, e2) => Alg::phi(f, &eval(e1), &eval(e2)),
    }
}
// ANCHOR_END: eval

// ANCHOR: sigma
/// σ: the weight of an expression.
pub fn sigma<Alg: Algebra>(e: &Exp<Alg>) -> usize {
    match e {
        Val(_) => 1,
        App(_, e1, e2) => 2 + sigma(e1) + sigma(e2),
    }
}
// ANCHOR_END: sigma
