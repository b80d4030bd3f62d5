//! Derivation trees, and checking one against the rules.

use super::schema::statement;
use super::search::{Search, Want};
use super::{Judgment, Rules};
use crate::syntax::{Syntax, Tree};
use std::fmt;
use std::rc::Rc;

/// A tree of rule instances. Anyone can build one; [`Rules::validate`] says whether it is right.
#[derive(Clone)]
pub struct Derivation<J: Judgment> {
    /// The last rule.
    pub rule: &'static str,
    /// The conclusion's context.
    pub context: J::Context,
    /// The conclusion's input.
    pub input: J::Input,
    /// The conclusion's output.
    pub output: J::Output,
    /// A derivation of each premise that is a judgment. Side conditions need none.
    pub premises: Vec<Rc<Derivation<J>>>,
}

impl<J: Judgment> Derivation<J> {
    /// The rules it uses, from the conclusion upward and from left to right.
    pub fn rules(&self) -> Vec<&'static str> {
        let mut names = Vec::new();
        let mut pending = vec![self];
        while let Some(derivation) = pending.pop() {
            names.push(derivation.rule);
            pending.extend(derivation.premises.iter().rev().map(Rc::as_ref));
        }
        names
    }

    /// What it concludes.
    pub fn conclusion(&self) -> Tree {
        statement::<J>(self.parts())
    }

    pub(super) fn parts(&self) -> [Tree; 3] {
        [self.context.tree(), self.input.tree(), self.output.tree()]
    }
}

impl<T: Clone, J: Judgment<Input = T, Output = T>> Derivation<J> {
    /// Claims `C[t] → C[t']` by `rule`, with this derivation of `t → t'` as the premise.
    pub fn lift(&self, rule: &'static str, plug: &dyn Fn(&T) -> T) -> Derivation<J> {
        Derivation {
            rule,
            context: self.context.clone(),
            input: plug(&self.input),
            output: plug(&self.output),
            premises: vec![Rc::new(self.clone())],
        }
    }
}

impl<J: Judgment> fmt::Debug for Derivation<J> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} [{}]", self.conclusion(), self.rules().join(", "))
    }
}

/// Why a derivation is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Invalid(pub(super) String);

impl fmt::Display for Invalid {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for Invalid {}

impl<J: Judgment> Rules<J> {
    /// Checks that the derivation is in this context, and that each node is an instance of the
    /// rule it names. Nothing is searched for: a premise holds only if the tree supplies it.
    pub fn validate(&self, derivation: &Derivation<J>) -> Result<(), Invalid> {
        if derivation.context != self.context {
            let (conclusion, context) = (derivation.conclusion(), self.context.show());
            return Err(Invalid(format!("{conclusion} is not in the context {context}")));
        }
        let search = Search::new(self, Want::EveryDerivation);
        let mut pending = vec![derivation];
        while let Some(node) = pending.pop() {
            let Some(rule) = self.table.find(node.rule) else {
                return Err(Invalid(format!("there is no rule {}", node.rule)));
            };
            let mut attempt = search.recorded(rule);
            attempt.given = Some(&node.premises);
            (rule.apply)(&mut attempt, &node.context, &node.input);
            let mut instances =
                attempt.answers.iter().filter_map(|answer| answer.derivation.as_ref());
            if !instances
                .any(|d| d.output == node.output && d.premises.len() == node.premises.len())
            {
                return Err(Invalid(format!("{} does not give {}", node.rule, node.conclusion())));
            }
            pending.extend(node.premises.iter().map(Rc::as_ref));
        }
        Ok(())
    }
}
