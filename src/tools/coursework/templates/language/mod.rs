//! Sums of whole numbers.

mod parse;
mod rules;
mod syntax;
mod variants;

pub use parse::parse;
pub use rules::Step;
pub use syntax::{Term, is_value, terms};

use crate::prelude::*;
use crate::semantics::{RuleSet, Variant};

/// The rules of `newlang`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics {
    /// `t → t'`
    pub step: Rules<Step>,
}

impl Language for Semantics {
    const NAME: &str = "newlang";
    const ABOUT: &str = "sums of whole numbers";
    const LETTER: &str = "t";

    type State = Term;
    type Step = Step;

    fn standard() -> Self {
        Semantics { step: rules::step() }
    }

    fn step(&self) -> &Rules<Step> {
        &self.step
    }

    fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet> {
        vec![&mut self.step]
    }

    fn parse(text: &str) -> Result<Term, ParseError> {
        parse(text)
    }

    fn states() -> Space<Term> {
        terms()
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }
}
