//! The machine's stacks as lists, and the states on which claims are checked.

use super::Item::{self, Term};
use super::State::{self, Stacks};
use crate::declare::*;
use crate::lang::rewrite::{Algebra, Checkable, Exp, Numbering, unnumbered};
use crate::semantics::Production;
use crate::syntax::Phrase;
use Stack::*;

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

/// Each stack's line has the forms that may be on top of it.
pub(super) fn grammar<Alg: Algebra>() -> Vec<Production> {
    vec![
        Production::subset::<State<Alg>>("A", &["Nil", "Cons(e, A)", "Cons(f, A)"]),
        Production::subset::<State<Alg>>("B", &["Nil", "Cons(v, B)"]),
        Production::of::<State<Alg>>("s"),
    ]
}

pub(super) fn shown<Alg: Algebra>(Stacks(a, b): &State<Alg>) -> Vec<(&'static str, Vec<Tree>)> {
    let (control, values) = (a.iter().map(Syntax::tree), b.iter().map(Syntax::tree));
    vec![("control", control.collect()), ("values", values.collect())]
}

/// Every state, whether or not a run can reach it. Its size is the number of values and
/// operations in it.
pub fn states<Alg: Checkable>() -> Space<State<Alg>> {
    let operations = Grammar::new().leaves(Alg::operations()).space();
    let items = unnumbered().map(Item::Term).or(operations.map(Item::Op));
    let values = Grammar::new().leaves(Alg::values()).space();
    items.lists().pair(values.lists()).map(|(a, b)| numbered(&a, &b))
}

fn numbered<Alg: Checkable>(a: &[Item<Alg>], b: &[Alg::Val]) -> State<Alg> {
    let mut numbering = Numbering::default();
    let item = |item: &Item<Alg>| match item {
        Item::Term(e) => Item::Term(numbering.expression(e)),
        Item::Op(f) => Item::Op(numbering.operation::<Alg>(f)),
    };
    let a = a.iter().map(item).collect();
    Stacks(a, b.iter().map(|v| numbering.value::<Alg>(v)).collect())
}
