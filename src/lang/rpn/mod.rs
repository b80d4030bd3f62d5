//! A calculator for reverse Polish notation, in which `1 3 2 + -` means `1 - (3 + 2)`.

mod hints;
mod lemmas;
mod lists;
mod parse;

pub use super::expr::Operator;
pub use lemmas::append;
pub use lists::{Backwards, compilable, programs, stacks, states, symbols};
pub use parse::{parse, parse_program};

use super::expr::Expr::{self, Const, Var};
use crate::declare::*;
use {Backwards::*, Operator::Div};

language! {
    "rpn": "a stack calculator for reverse Polish notation";

    n: BigUint in [0, 1, 2];
    q: BigRational;
    h: usize;
    op: Operator;

    pub enum Symbol as x {
        Num(n) = "{n}",
        Op(op) = "{op}",
    }
    pub enum Program as xs {
        Empty = "ε" or "eps",
        Cons(x, xs) = right(1, "{x} {xs}").printed_by(lists::cons) or "{x}",
    }
    pub enum Stack as s {
        Nil = "∘" or "o" or "◦" or "○",
        Push(q, s) = right(1, "{q} ▷ {s}") or "|>" or "⊳" or "▹",
    }
    pub enum State as sigma {
        At(s, xs) = "{s} ⊢ {xs}",
    }

    judgment step: Step = "{sigma} ↦ {sigma}" until At(Push(q, Nil), Empty) hint hints::stuck {
        "SS-Num" : At(s, Cons(Num(n), xs)) => At(Push(rational(n), s), xs);
        "SS-Op" (let Some(q) = apply(b, op, a))
            : At(Push(a, Push(b, s)), Cons(Op(op), xs)) => At(Push(q, s), xs);
    }

    judgment big: Big = "{xs: Backwards} ⇓ {s}" {
        "BS-Empty"         : Start            => Nil;
        "BS-Num" (xs => s) : Snoc(xs, Num(n)) => Push(rational(n), s);
        "BS-Op" (xs => Push(a, Push(b, s))) (let Some(q) = apply(b, op, a))
            : Snoc(xs, Op(op)) => Push(q, s);
    }

    /// The program suits a stack of height `h`.
    judgment ok: WellFormed = "{h} ⊢ {xs} Ok" hint hints::unfinished {
        "Empty"                           : 1 |- Empty;
        "Num" ((h + 1) |- xs)             : h |- Cons(Num(n), xs);
        "Op" (if *h >= 2) ((h - 1) |- xs) : h |- Cons(Op(op), xs);
    }

    // ANCHOR: compile
    /// `e` in postfix, unless it has a variable or a constant that is not a natural number.
    pub fn compile(e: Expr) -> Option<Program> = "C({e})" {
        Const(q) => Cons(Num(natural(q)?), Empty);
        Var(x) => None;
        Expr::Add(e1, e2) => postfix(compile(e1)?, compile(e2)?, Operator::Add);
        Expr::Sub(e1, e2) => postfix(compile(e1)?, compile(e2)?, Operator::Sub);
        Expr::Mul(e1, e2) => postfix(compile(e1)?, compile(e2)?, Operator::Mul);
        Expr::Div(e1, e2) => postfix(compile(e1)?, compile(e2)?, Operator::Div);
    }
    // ANCHOR_END: compile

    fn apply(q1, op, q2) -> Option<BigRational> = "{q1} {op} {q2}" { op.apply(q1, q2) }
    fn rational(n) -> q = "{n}" { BigInt::from(n.clone()).into() }
    fn natural(q) -> Option<BigUint> = "{q}" { q.numer().to_biguint().filter(|_| q.is_integer()) }
    fn zero() -> q = "0" { BigRational::default() }
    fn postfix(xs1, xs2, op) -> xs = "{xs1} {xs2} {op}" {
        Program::of(xs1.symbols().chain(xs2.symbols()).cloned().chain([Symbol::Op(*op)]))
    }

    parse = parse;
    states = states;
    derive = hints::derive;
    result = |state: &State| state.answer().map_or_else(|| state.tree(), Syntax::tree);
    stacks = |State::At(s, _): &State| vec![("stack", s.numbers().map(Syntax::tree).collect())];

    variant "top-first": "The top number is the left operand, as in O'Connor's exercise."
        "SS-Op" (let Some(q) = apply(a, op, b))
            : At(Push(a, Push(b, s)), Cons(Op(op), xs)) => At(Push(q, s), xs);
        "BS-Op" (xs => Push(a, Push(b, s))) (let Some(q) = apply(a, op, b))
            : Snoc(xs, Op(op)) => Push(q, s);
    variant "div-total": "The machine divides by zero, and gets 0."
        "SS-DivZero" (if *a == zero())
            : At(Push(a, Push(b, s)), Cons(Op(Div), xs)) => At(Push(a, s), xs);
    variant "tidy-up": "When the program ends, all but the top number go."
        "SS-Tidy" : At(Push(a, Push(b, s)), Empty) => At(Push(a, s), Empty);
    variant "leftovers": "Empty accepts any height but 0."
        "Empty" (if *h >= 1) : h |- Empty;
}
