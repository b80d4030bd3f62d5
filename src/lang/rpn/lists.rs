//! Programs and stacks as lists, and those on which claims are checked.

use super::Program::{self, *};
use super::Stack::{self, *};
use super::State::{self, At};
use super::Symbol::{self, *};
use super::{Expr, Operator};
use crate::declare::*;
use Backwards::*;

language! {
    x: Symbol;

    /// A program taken apart from its end, as the big-step rules need it.
    pub enum Backwards as xs {
        Start = "ε" or "eps",
        Snoc(xs, x) = left(1, "{xs} {x}").printed_by(snoc) or "{x}",
    }
}

// `ε` is written only for a program with no symbols at all.
pub(super) fn cons(fields: &[Tree]) -> Layout {
    closed(if fields[1].is("Empty") { "{x}" } else { "{x} {xs}" }).spacious()
}

fn snoc(fields: &[Tree]) -> Layout {
    closed(if fields[0].is("Start") { "{x}" } else { "{xs} {x}" }).spacious()
}

impl Program {
    /// The program made of these symbols.
    pub fn of(symbols: impl IntoIterator<Item = Symbol>) -> Program {
        Vec::from_iter(symbols).into_iter().rfold(Empty, |xs, x| Cons(x, xs.into()))
    }

    /// Its symbols, from the first.
    pub fn symbols(&self) -> impl Iterator<Item = &Symbol> {
        let mut rest = self;
        std::iter::from_fn(move || {
            let Cons(x, xs) = rest else { return None };
            rest = xs;
            Some(x)
        })
    }

    /// `xs x`: the program with one more symbol at its end.
    pub fn then(&self, x: &Symbol) -> Program {
        Program::of(self.symbols().chain([x]).cloned())
    }

    /// The same symbols in the same order, with the last one outermost.
    pub fn backwards(&self) -> Backwards {
        self.symbols().fold(Start, |xs, x| Snoc(xs.into(), x.clone()))
    }
}

impl Stack {
    /// The stack of these numbers, with the first on top.
    pub fn of(numbers: impl IntoIterator<Item = BigRational>) -> Stack {
        Vec::from_iter(numbers).into_iter().rfold(Nil, |s, q| Push(q, s.into()))
    }

    /// Its numbers, from the top.
    pub fn numbers(&self) -> impl Iterator<Item = &BigRational> {
        let mut rest = self;
        std::iter::from_fn(move || {
            let Push(q, s) = rest else { return None };
            rest = s;
            Some(q)
        })
    }

    /// How many numbers it holds.
    pub fn height(&self) -> usize {
        self.numbers().count()
    }
}

// ANCHOR: states
impl State {
    /// The initial state `∘ ⊢ xs`.
    pub fn initial(xs: &Program) -> State {
        At(Nil, xs.clone())
    }

    /// The number `q`, if this is the final state `q ▷ ∘ ⊢ ε`.
    pub fn answer(&self) -> Option<&BigRational> {
        match self {
            At(Push(q, s), Empty) if **s == Nil => Some(q),
            _ => None,
        }
    }

    /// Whether this is `0 ▷ b ▷ s ⊢ / xs`, which asks for `b / 0`.
    pub fn divides_by_zero(&self) -> bool {
        matches!(self, At(Push(a, s), Cons(Op(Operator::Div), _))
            if *a == BigRational::default() && **s != Nil)
    }
}
// ANCHOR_END: states

/// The symbols of the checks: 0, 1, 2 and the four operators.
pub fn symbols() -> Vec<Symbol> {
    Symbol::space().up_to(1).collect()
}

/// Every program made of those [`symbols`]. Its size is its length.
pub fn programs() -> Space<Program> {
    let add = |grammar: Grammar<Program>, x: Symbol| grammar.unary(move |xs| Cons(x.clone(), xs));
    symbols().into_iter().fold(Grammar::new().empty(Empty), add).space()
}

/// Every stack made of 0, -4 and one half. Its size is its height.
pub fn stacks() -> Space<Stack> {
    let numbers = [(0, 1), (-4, 1), (1, 2)].map(|(n, d)| BigRational::new(n.into(), d.into()));
    let add = |grammar: Grammar<Stack>, q: BigRational| grammar.unary(move |s| Push(q.clone(), s));
    numbers.into_iter().fold(Grammar::new().empty(Nil), add).space()
}

/// Each of the [`stacks`] with each of the [`programs`].
pub fn states() -> Space<State> {
    stacks().pair(programs()).map(|(s, xs)| At(s, xs))
}

/// Every expression built from 0, 1, 2 and 3.
pub fn compilable() -> Space<Expr> {
    use Expr::*;
    let constants = (0..4).map(|n| Const(BigRational::from_integer(n.into())));
    Grammar::new().leaves(constants).binary(Add).binary(Sub).binary(Mul).binary(Div).space()
}
