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
    stepbook::rules_of!(stepbook::lang::rpn, step for Step)
}

pub fn old_static_rules() -> Rules<WellFormed> {
    stepbook::rules_of!(stepbook::lang::rpn, ok for WellFormed)
}
