//! Booleans and conditionals.

mod parse;
mod rules;
mod syntax;
mod variants;

pub use parse::parse;
pub use rules::{Big, Step};
pub use syntax::{Term, is_value, terms};

pub(super) use parse::conditional;
pub(super) use rules::{NOTATION, big_rules};

use crate::prelude::*;
use crate::semantics::{Production, ProofTree, RuleSet, Variant, WhyNot};

/// The rules of `bool`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics {
    /// `t → t'`
    pub step: Rules<Step>,
    /// `t ⇓ v`
    pub big: Rules<Big>,
}

impl Language for Semantics {
    const NAME: &str = "bool";
    const ABOUT: &str = "booleans and conditionals";
    const LETTER: &str = "t";

    type State = Term;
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

    fn parse(text: &str) -> Result<Term, ParseError> {
        parse(text)
    }

    fn states() -> Space<Term> {
        terms()
    }

    fn grammar() -> Vec<Production> {
        vec![Production::of::<Term>("t"), Production::of::<Term>("v").only(&["True", "False"])]
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }

    fn derive(&self, judgment: &str, t: &Term) -> Option<Result<Vec<ProofTree>, WhyNot>> {
        (judgment == Big::NAME).then(|| self.big.explain(t))
    }
}
