use stepbook::prelude::*;

pub use stepbook::lang::rpn::Operator;
pub use stepbook::lang::rpn::Stack::{self, *};
pub use {Program::*, State::*, Symbol::*};

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Symbol {
        Num(n: BigUint) = closed("{n}"),
        Op(op: Operator) = closed("{op}"),
        Dup = closed("dup"),
        Swap = closed("swap"),
    }
}

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Program {
        Empty = closed("ε"),
        Cons(x: Symbol, xs: Rc<Program>) = closed("{x} {xs}"),
    }
}

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum State {
        At(s: Stack, xs: Program) = closed("{s} ⊢ {xs}"),
    }
}

#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = State;
    type Output = State;

    const NAME: &str = "step";
}

#[derive(Clone)]
pub struct WellFormed;

impl Judgment for WellFormed {
    type Context = usize;
    type Input = Program;
    type Output = ();

    const NAME: &str = "ok";
}

pub fn old_step_rules() -> Rules<Step> {
    rules! { for Step;
        "SS-Num" : At(s, Cons(Num(n), xs)) => At(Push(rational(n), s), xs);
        "SS-Op" (let Some(q) = op.apply(b, a))
            : At(Push(a, Push(b, s)), Cons(Op(op), xs)) => At(Push(q, s), xs);
    }
}

pub fn old_static_rules() -> Rules<WellFormed> {
    rules! { for WellFormed;
        "Empty"                           : 1 |- Empty;
        "Num" ((h + 1) |- xs)             : h |- Cons(Num(n), xs);
        "Op" (if *h >= 2) ((h - 1) |- xs) : h |- Cons(Op(op), xs);
    }
}

fn rational(n: BigUint) -> BigRational {
    BigInt::from(n).into()
}
