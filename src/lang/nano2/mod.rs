//! Nano2: Nano1 with functions, and simple types for it.

mod hints;
mod infer;
mod parse;
mod programs;
mod rules;
mod substitute;
mod syntax;
mod types;
mod unify;
mod variants;

pub use super::nano1::{Binding, Part, Substitution};
pub use infer::{annotate, has_type, type_of};
pub use parse::{parse, parse_type};
pub use programs::{calls, expressions, note_calls, programs};
pub use rules::{Step, is_value};
pub use substitute::substitute;
pub use syntax::Expr;
pub use types::{Annotated, Context, Type, Typing};

use crate::prelude::*;
use crate::semantics::{Production, ProofTree, RuleSet, Variant, WhyNot};

/// The rules of `nano2`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics {
    /// `e ⇒ e'`, by value.
    pub step: Rules<Step>,
    /// `Γ ⊢ e : τ`. Ask it about an [`Expr`] through [`type_of`] and [`has_type`].
    pub typing: Rules<Typing>,
    /// The substitution that the steps use.
    pub substitute: Substitution<Expr>,
}

impl Semantics {
    /// The standard rules over any definition of substitution.
    pub fn substituting_by(substitute: Substitution<Expr>) -> Semantics {
        Semantics { step: rules::step(substitute), typing: types::typing(), substitute }
    }

    /// Its steps, with the rules for application changed to call by name.
    pub fn by_name(&self) -> Rules<Step> {
        variants::by_name(&self.step, self.substitute)
    }
}

impl Language for Semantics {
    const NAME: &str = "nano2";
    const ABOUT: &str = "nano1 with functions, called by value, and simple types";

    type State = Expr;
    type Step = Step;

    fn standard() -> Self {
        Semantics::substituting_by(substitute)
    }

    fn step(&self) -> &Rules<Step> {
        &self.step
    }

    fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet> {
        vec![&mut self.step, &mut self.typing]
    }

    fn parse(text: &str) -> Result<Expr, ParseError> {
        parse(text)
    }

    fn states() -> Space<Expr> {
        expressions()
    }

    fn grammar() -> Vec<Production> {
        vec![
            Production::of::<Expr>("e"),
            Production::of::<Expr>("v").only(&["Num", "Abs"]),
            Production::of::<Type>("tau"),
        ]
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }

    fn substituted(&self, e: &Expr, x: &Name, v: &Expr) -> Option<Expr> {
        Some((self.substitute)(e, x, v))
    }

    fn derive(&self, judgment: &str, e: &Expr) -> Option<Result<Vec<ProofTree>, WhyNot>> {
        (judgment == Typing::NAME).then(|| infer::explain(&self.typing, e))
    }
}
