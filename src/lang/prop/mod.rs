//! Propositions: `⊤`, `⊥`, `¬` and `∧` are evaluated, and quantifiers have their scope checked.

mod lemmas;
mod parse;
mod renaming;
mod rules;
mod scope;
mod syntax;
mod variants;

pub use lemmas::{and, and_lemma, not, not_lemma};
pub use parse::parse;
pub use rules::{Big, Step};
pub use scope::{Names, Scoped, free_variables};
pub use syntax::{Formula, Truth, formulas, quantified_formulas};

use crate::prelude::*;
use crate::semantics::{Production, ProofTree, RuleSet, Variant, WhyNot};

/// The rules of `prop`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Semantics {
    /// `e ↦ e'`
    pub step: Rules<Step>,
    /// `e ⇓ v`
    pub big: Rules<Big>,
    /// `Γ ⊢ e Ok`, with no names in scope until [`Rules::under`] gives it some.
    pub ok: Rules<Scoped>,
}

impl Language for Semantics {
    const NAME: &str = "prop";
    const ABOUT: &str = "propositions with not, and, and quantifiers";

    type State = Formula;
    type Step = Step;

    fn standard() -> Self {
        Semantics { step: rules::step(), big: rules::big(), ok: scope::ok() }
    }

    fn step(&self) -> &Rules<Step> {
        &self.step
    }

    fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet> {
        vec![&mut self.step, &mut self.big, &mut self.ok]
    }

    fn parse(text: &str) -> Result<Formula, ParseError> {
        parse(text)
    }

    fn states() -> Space<Formula> {
        quantified_formulas()
    }

    fn grammar() -> Vec<Production> {
        vec![Production::of::<Formula>("e"), Production::of::<Truth>("v")]
    }

    fn variants() -> Vec<Variant<Self>> {
        variants::all()
    }

    fn alike(one: &Formula, other: &Formula) -> bool {
        renaming::alike(one, other, &mut Vec::new())
    }

    fn derive(&self, judgment: &str, e: &Formula) -> Option<Result<Vec<ProofTree>, WhyNot>> {
        match judgment {
            Big::NAME => Some(self.big.explain(e)),
            Scoped::NAME if scope::copied_names(e, 0) > crate::limits::DRAWN_NODES => {
                let reason = "out of fuel: the derivation is too large to draw";
                Some(Err(WhyNot::because(reason.to_owned().into())))
            }
            Scoped::NAME => Some(self.ok.explain(e)),
            _ => None,
        }
    }
}
