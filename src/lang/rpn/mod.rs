//! A calculator for reverse Polish notation, in which `1 3 2 + -` means `1 - (3 + 2)`.

mod compile;
mod hints;
mod lemmas;
mod parse;
mod rules;
mod syntax;
mod variants;

pub use super::expr::Operator;
pub use compile::{compilable, compile};
pub use lemmas::append;
pub use parse::{parse, parse_program};
pub use rules::{Big, Step, WellFormed};
pub use syntax::{Backwards, Program, Stack, State, Symbol, programs, stacks, states, symbols};

use crate::prelude::*;
use crate::semantics::{Production, ProofTree, RuleSet, Variant, WhyNot};
use crate::syntax::Tree;

/// The rules of `rpn`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics {
    /// `s ⊢ xs ↦ s' ⊢ xs'`
    pub step: Rules<Step>,
    /// `xs ⇓ s`
    pub big: Rules<Big>,
    /// `h ⊢ xs Ok`, at height 0 until [`Rules::under`] gives it another.
    pub ok: Rules<WellFormed>,
}

impl Language for Semantics {
    const NAME: &str = "rpn";
    const ABOUT: &str = "a stack calculator for reverse Polish notation";
    const LETTER: &str = "sigma";

    type State = State;
    type Step = Step;

    fn standard() -> Self {
        Semantics { step: rules::step(), big: rules::big(), ok: rules::ok() }
    }

    fn step(&self) -> &Rules<Step> {
        &self.step
    }

    fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet> {
        vec![&mut self.step, &mut self.big, &mut self.ok]
    }

    fn parse(text: &str) -> Result<State, ParseError> {
        parse(text)
    }

    fn states() -> Space<State> {
        states()
    }

    fn grammar() -> Vec<Production> {
        vec![
            Production::of::<Operator>("op"),
            Production::of::<Symbol>("x"),
            Production::of::<Program>("xs"),
            Production::of::<Stack>("s"),
            Production::of::<State>(Self::LETTER),
        ]
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }

    fn derive(&self, judgment: &str, state: &State) -> Option<Result<Vec<ProofTree>, WhyNot>> {
        let State::At(s, xs) = state;
        let derived = match judgment {
            WellFormed::NAME => self.ok.under(s.height()).explain(xs),
            Big::NAME if *s == Stack::Nil => hints::explain_big(&self.big, xs),
            Big::NAME => Err(WhyNot::because(hints::needs_a_program(xs))),
            _ => return None,
        };
        Some(derived.map_err(|why| hints::mention_infix(why, xs)))
    }

    fn result(state: &State) -> Tree {
        state.answer().map_or_else(|| state.tree(), Syntax::tree)
    }

    fn stacks(State::At(s, _): &State) -> Vec<(&'static str, Vec<Tree>)> {
        vec![("stack", s.numbers().map(Syntax::tree).collect())]
    }
}
