//! Nano1: numbers, sums and `let`.

mod binding;
mod eval;
pub(super) mod parse;
mod rules;
mod syntax;
mod variants;

pub use binding::{Binding, Part};
pub use eval::{Env, eval};
pub use parse::parse;
pub use rules::{Step, Substitution, is_value, substitute};
pub use syntax::{Expr, expressions, size};

pub(super) use rules::NOTATION;

use crate::prelude::*;
use crate::semantics::{Production, RuleSet, Variant};

/// The rules of `nano1`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics {
    /// `e ⇒ e'`. Its [`normal_forms`](Rules::normal_forms) are the evaluation relation `e ⇝ e'`.
    pub step: Rules<Step>,
    /// The substitution that those rules use.
    pub substitute: Substitution<Expr>,
}

impl Semantics {
    /// The standard rules over any definition of substitution.
    pub fn substituting_by(substitute: Substitution<Expr>) -> Semantics {
        Semantics { step: rules::step(substitute), substitute }
    }
}

impl Language for Semantics {
    const NAME: &str = "nano1";
    const ABOUT: &str = "numbers, sums and let, by substitution";

    type State = Expr;
    type Step = Step;

    fn standard() -> Self {
        Semantics::substituting_by(substitute)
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

    fn grammar() -> Vec<Production> {
        vec![Production::of::<Expr>("e"), Production::of::<Expr>("v").only(&["Num"])]
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }

    fn substituted(&self, e: &Expr, x: &Name, v: &Expr) -> Option<Expr> {
        Some((self.substitute)(e, x, v))
    }
}
