//! Tournaments of rock, paper, scissors.

mod parse;
mod rules;
mod syntax;
mod table;
mod variants;

pub use parse::parse;
pub use rules::{Big, Step};
pub use syntax::{Hand, Tournament, tournaments};
pub use table::Table;

use crate::prelude::*;
use crate::semantics::{Production, ProofTree, RuleSet, Variant, WhyNot};

/// The rules of `janken`. They use the game's [`Table`] until [`Rules::under`] gives another.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics {
    /// `e ↦ e'`
    pub step: Rules<Step>,
    /// `e ⇓ v`
    pub big: Rules<Big>,
}

impl Language for Semantics {
    const NAME: &str = "janken";
    const ABOUT: &str = "tournaments of rock, paper, scissors";

    type State = Tournament;
    type Step = Step;

    fn standard() -> Self {
        Semantics { step: rules::step(), big: rules::big() }
    }

    fn step(&self) -> &Rules<Step> {
        &self.step
    }

    fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet> {
        vec![&mut self.step, &mut self.big]
    }

    fn parse(text: &str) -> Result<Tournament, ParseError> {
        parse(text)
    }

    fn states() -> Space<Tournament> {
        tournaments()
    }

    fn grammar() -> Vec<Production> {
        vec![Production::of::<Hand>("v"), Production::of::<Tournament>("e")]
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }

    fn derive(&self, judgment: &str, e: &Tournament) -> Option<Result<Vec<ProofTree>, WhyNot>> {
        (judgment == Big::NAME).then(|| self.big.explain(e))
    }
}
