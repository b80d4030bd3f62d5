//! Rational expressions with variables.

mod eval;
mod lemmas;
mod parse;
mod rules;
mod syntax;
mod variants;

pub use eval::eval;
pub use lemmas::{Context, Operator, reduce};
pub use parse::parse;
pub use rules::Step;
pub use syntax::{Env, Expr, expressions, sample_env};

use crate::prelude::*;
use crate::semantics::{RuleSet, Variant};

/// The rules of `expr`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics {
    /// `Γ ⊢ e → e'`, in the empty environment until [`Rules::under`] gives it another.
    pub step: Rules<Step>,
}

impl Language for Semantics {
    const NAME: &str = "expr";
    const ABOUT: &str = "rational expressions with variables";
    const CHECKED_UNDER: &[&str] = &["x=2"];

    type State = Expr;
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

    fn parse(text: &str) -> Result<Expr, ParseError> {
        parse(text)
    }

    fn states() -> Space<Expr> {
        expressions()
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }

    fn environment(bindings: &[(Name, BigRational)]) -> Option<Env> {
        Some(bindings.iter().cloned().collect())
    }
}
