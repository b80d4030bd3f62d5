//! The machine, the big-step rules and the static rules.

use super::{Backwards, Operator, Program, Stack, State, Symbol, hints};
use crate::prelude::*;
use crate::semantics::{Sentence, run_out};
use crate::syntax::{Form, fits_limits};
use {Backwards::*, Program::*, Stack::*, State::At, Symbol::*};

/// The judgment `s ⊢ xs ↦ s' ⊢ xs'`.
#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = State;
    type Output = State;

    const NAME: &str = "step";
    const ARROW: &str = "↦";

    fn notation() -> Vec<&'static [Form]> {
        let functions = notation! {
            rational(n) = closed("{n}"),
            zero = closed("0"),
            apply(b, op, a) = closed("{b} {op} {a}"),
        };
        vec![functions, Symbol::forms(), Operator::forms(), Program::forms(), Stack::forms()]
    }

    fn is_value(state: &State) -> bool {
        state.answer().is_some()
    }

    fn hint(state: &State) -> Option<Sentence> {
        hints::stuck(state)
    }
}

/// The judgment `xs ⇓ s`.
#[derive(Clone)]
pub struct Big;

impl Judgment for Big {
    type Context = ();
    type Input = Backwards;
    type Output = Stack;

    const NAME: &str = "big";
    const ARROW: &str = "⇓";

    fn notation() -> Vec<&'static [Form]> {
        Step::notation()
    }
}

/// The judgment `h ⊢ xs Ok`: the program suits a stack of height `h`.
#[derive(Clone)]
pub struct WellFormed;

impl Judgment for WellFormed {
    type Context = usize;
    type Input = Program;
    type Output = ();

    const NAME: &str = "ok";
    const LAYOUT: &str = "{context} ⊢ {input} Ok";

    fn notation() -> Vec<&'static [Form]> {
        vec![Symbol::forms()]
    }

    fn hint(xs: &Program) -> Option<Sentence> {
        let hint = "a program must leave exactly one number on the stack";
        (*xs == Empty).then(|| Sentence::default().say(hint))
    }
}

pub(super) fn step() -> Rules<Step> {
    rules! { for Step;
        "SS-Num" : At(s, Cons(Num(n), xs)) => At(Push(rational(n), s), xs);
        "SS-Op" (let Some(q) = apply(b, op, a))
            : At(Push(a, Push(b, s)), Cons(Op(op), xs)) => At(Push(q, s), xs);
    }
}

pub(super) fn big() -> Rules<Big> {
    rules! { for Big;
        "BS-Empty"         : Start            => Nil;
        "BS-Num" (xs => s) : Snoc(xs, Num(n)) => Push(rational(n), s);
        "BS-Op" (xs => Push(a, Push(b, s))) (let Some(q) = apply(b, op, a))
            : Snoc(xs, Op(op)) => Push(q, s);
    }
}

pub(super) fn ok() -> Rules<WellFormed> {
    rules! { for WellFormed;
        "Empty"                           : 1 |- Empty;
        "Num" ((h + 1) |- xs)             : h |- Cons(Num(n), xs);
        "Op" (if *h >= 2) ((h - 1) |- xs) : h |- Cons(Op(op), xs);
    }
}

fn rational(n: BigUint) -> BigRational {
    BigInt::from(n).into()
}

/// One big-step derivation does a whole program's arithmetic, so growth is checked here.
pub(super) fn apply(b: &BigRational, op: &Operator, a: &BigRational) -> Option<BigRational> {
    let q = op.apply(b, a)?;
    if !fits_limits(&q) {
        run_out();
        return None;
    }
    Some(q)
}
