//! The machine's two stacks, and the weight of its control stack.

use crate::lang::rewrite::{Algebra, Exp, sigma};
use crate::prelude::*;
use crate::syntax::Phrase;
use {Item::*, Stack::*, State::Stacks};

syntax! {
    /// A stack, top first.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Stack<T: Phrase> {
        /// The empty stack.
        Nil = closed("nil"),
        /// One item on top of others.
        Cons(top: T, rest: Rc<Stack<T>>) = right(9, "{top} :: {rest}"),
    }
}

syntax! {
    /// A piece of work on the control stack.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Item<Alg: Algebra> {
        /// An expression to evaluate.
        Term(e: Exp<Alg>) = closed("{e}"),
        /// An operation to apply to the top two values.
        Op(f: Alg::Op) = closed("{f}"),
    }
}

syntax! {
    /// A state of the machine.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum State<Alg: Algebra> {
        /// The control stack and the value stack.
        Stacks(A: Stack<Item<Alg>>, B: Stack<Alg::Val>) = closed("{A}, {B}"),
    }
}

impl<T: Phrase> Stack<T> {
    /// Its items, top first.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        let mut stack = self;
        std::iter::from_fn(move || {
            let Cons(top, rest) = stack else { return None };
            stack = rest;
            Some(top)
        })
    }
}

/// The first item is the top.
impl<T: Phrase> FromIterator<T> for Stack<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Vec::from_iter(items).into_iter().rfold(Nil, |rest, top| Cons(top, rest.into()))
    }
}

impl<Alg: Algebra> State<Alg> {
    /// The state `e :: nil, nil`.
    pub fn initial(e: &Exp<Alg>) -> Self {
        Stacks(Cons(Term(e.clone()), Nil.into()), Nil)
    }

    /// The value stack, if the control stack is empty.
    pub fn halted(&self) -> Option<&Stack<Alg::Val>> {
        let Stacks(Nil, b) = self else { return None };
        Some(b)
    }

    /// The value `v`, if this is the final state `nil, v :: nil`.
    pub fn answer(&self) -> Option<&Alg::Val> {
        match self.halted()? {
            Cons(v, rest) if **rest == Nil => Some(v),
            _ => None,
        }
    }
}

// ANCHOR: tau
/// τ: the weight of a control stack.
pub fn tau<Alg: Algebra>(a: &Stack<Item<Alg>>) -> usize {
    match a {
        Nil => 0,
        Cons(Term(e), rest) => sigma(e) + tau(rest),
        Cons(Op(_), rest) => 1 + tau(rest),
    }
}
// ANCHOR_END: tau
