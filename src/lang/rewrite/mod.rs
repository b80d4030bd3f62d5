//! Expressions over any values and operations, rewritten in any order.

mod algebras;
mod cases;
mod lemmas;
mod parse;
mod rules;
mod syntax;
mod variants;

pub use algebras::{Free, Integers, Operator, Record};
pub use cases::{Checkable, expressions, in_both};
pub use lemmas::{Rewriting, congruence, to_value};
pub use parse::{Readable, parse};
pub use rules::{Step, step};
pub use syntax::{Algebra, Exp, eval, sigma};

pub(crate) use cases::{Numbering, unnumbered};
pub(crate) use rules::PHI;

use crate::prelude::*;
use crate::semantics::{RuleSet, Variant};
use crate::syntax::parse::whole;

/// The rules of `rewrite`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics<Alg: Algebra = Integers> {
    /// `e → e'`
    pub step: Rules<Step<Alg>>,
}

/// What a claim is about: the same rules over the integers and over the free algebra.
pub type Both = (Semantics<Integers>, Semantics<Free>);

impl<Alg: Checkable> Language for Semantics<Alg> {
    const NAME: &str = "rewrite";
    const ABOUT: &str = "integer expressions, rewritten in any order";

    type State = Exp<Alg>;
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

    fn parse(text: &str) -> Result<Exp<Alg>, ParseError> {
        whole(text, Alg::expression)
    }

    fn states() -> Space<Exp<Alg>> {
        expressions()
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }
}
