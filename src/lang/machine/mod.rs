//! A machine with two stacks that evaluates the expressions of [`rewrite`](super::rewrite).

mod cases;
mod parse;
mod rules;
mod syntax;
mod variants;

pub use cases::states;
pub use parse::parse;
pub use rules::{Step, step};
pub use syntax::{Item, Stack, State, tau};

use super::rewrite::{Algebra, Checkable, Free, Integers};
use crate::prelude::*;
use crate::semantics::{Production, RuleSet, Variant};
use crate::syntax::parse::whole;
use crate::syntax::{Kind, Tree};

/// The rules of `machine`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics<Alg: Algebra = Integers> {
    /// `A, B → A', B'`
    pub step: Rules<Step<Alg>>,
}

/// What a claim is about: the same rules over the integers and over the free algebra.
pub type Both = (Semantics<Integers>, Semantics<Free>);

impl<Alg: Checkable> Language for Semantics<Alg> {
    const NAME: &str = "machine";
    const ABOUT: &str = "integer expressions, run on a control stack and a value stack";
    const LETTER: &str = "s";

    type State = State<Alg>;
    type Step = Step<Alg>;

    fn standard() -> Self {
        Semantics { step: step() }
    }

    fn step(&self) -> &Rules<Step<Alg>> {
        &self.step
    }

    fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet> {
        vec![&mut self.step]
    }

    fn parse(text: &str) -> Result<State<Alg>, ParseError> {
        whole(text, parse::state)
    }

    fn states() -> Space<State<Alg>> {
        states()
    }

    fn grammar() -> Vec<Production> {
        let meta = |name: &str| Tree::leaf(Kind::Meta, name);
        let stack = |letter: &str, tops: &[&str]| {
            let cons = &Stack::<Alg::Val>::forms()[1];
            let pushes = tops.iter().map(|top| Tree::Node(cons, vec![meta(top), meta(letter)]));
            let alternatives = [Stack::<Alg::Val>::Nil.tree()].into_iter().chain(pushes).collect();
            Production::new(letter, alternatives)
        };
        vec![stack("A", &["e", "f"]), stack("B", &["v"]), Production::of::<State<Alg>>("s")]
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }

    fn result(state: &State<Alg>) -> Tree {
        state.answer().map_or_else(|| state.tree(), Syntax::tree)
    }

    fn stacks(State::Stacks(a, b): &State<Alg>) -> Vec<(&'static str, Vec<Tree>)> {
        let (control, values) = (a.iter().map(Syntax::tree), b.iter().map(Syntax::tree));
        vec![("control", control.collect()), ("values", values.collect())]
    }
}
