//! Booleans and natural numbers: [`bool`](super::bool) with `0`, `succ`, `pred` and `iszero`.

mod measures;
mod parse;
mod rules;
mod stages;
mod syntax;
mod variants;

pub use measures::{constants, depth, size, subterms};
pub use parse::parse;
pub use rules::{Big, Step};
pub use stages::{IsTerm, in_stage, next_stage, stage};
pub use syntax::{Term, is_numeric, is_value, terms};

use crate::prelude::*;
use crate::semantics::{Production, ProofTree, RuleSet, Variant, WhyNot};

/// The rules of `arith`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics {
    /// `t → t'`
    pub step: Rules<Step>,
    /// `t ⇓ v`
    pub big: Rules<Big>,
    /// `t ∈ 𝒯`
    pub term: Rules<IsTerm>,
}

impl Language for Semantics {
    const NAME: &str = "arith";
    const ABOUT: &str = "booleans and natural numbers";
    const LETTER: &str = "t";

    type State = Term;
    type Step = Step;

    fn standard() -> Self {
        Semantics { step: rules::step(), big: rules::big(), term: stages::term() }
    }

    fn step(&self) -> &Rules<Step> {
        &self.step
    }

    fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet> {
        vec![&mut self.step, &mut self.big, &mut self.term]
    }

    fn parse(text: &str) -> Result<Term, ParseError> {
        parse(text)
    }

    fn states() -> Space<Term> {
        terms()
    }

    fn grammar() -> Vec<Production> {
        syntax::grammar()
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }

    fn derive(&self, judgment: &str, t: &Term) -> Option<Result<Vec<ProofTree>, WhyNot>> {
        match judgment {
            Big::NAME => Some(self.big.explain(t)),
            IsTerm::NAME => Some(self.term.explain(t)),
            _ => None,
        }
    }
}
