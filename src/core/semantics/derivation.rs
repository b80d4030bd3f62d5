//! Derivation trees, and checking one against the rules.

use super::schema::{About, Premise, Shape};
use super::watch::{Notes, Watch};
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
    /// A derivation of each premise of the same judgment. Those of another judgment are found
    /// again by the [`Rules`] that draw or validate it, as side conditions are.
    pub premises: Vec<Rc<Derivation<J>>>,
}

impl<J: Judgment> Derivation<J> {
    /// The rules of its own judgment that it uses, from the conclusion upward and from left to
    /// right. [`Rules::used_in`] has those of every judgment.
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
        Shape::of::<J>().statement([self.context.tree(), self.input.tree(), self.output.tree()])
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
    /// rule it names. A premise of the same judgment holds only if the tree supplies it, and one
    /// of another only if that judgment's rules derive it.
    pub fn validate(&self, derivation: &Derivation<J>) -> Result<(), Invalid> {
        if derivation.context != self.context {
            let (conclusion, context) = (derivation.conclusion(), self.context.show());
            return Err(Invalid(format!("{conclusion} is not in the context {context}")));
        }
        let root = Rc::new(derivation.clone());
        let mut pending = vec![&root];
        while let Some(node) = pending.pop() {
            if self.table.find(node.rule).is_none() {
                return Err(Invalid(format!("there is no rule {}", node.rule)));
            }
            if self.replay(node).is_none() {
                return Err(Invalid(format!("{} does not give {}", node.rule, node.conclusion())));
            }
            pending.extend(&node.premises);
        }
        Ok(())
    }

    /// The rules of a derivation, of every judgment, from the conclusion upward and left to right.
    pub fn used_in(&self, derivation: &Derivation<J>) -> Vec<&'static str> {
        let (mut names, mut pending) = (Vec::new(), vec![self.node(derivation)]);
        while let Some(node) = pending.pop() {
            names.push(node.rule());
            pending.extend(node.premises().into_iter().rev());
        }
        names
    }

    pub(super) fn node(&self, derivation: &Derivation<J>) -> Rc<dyn Derived> {
        Rc::new(Node { rules: Rc::new(self.clone()), derivation: Rc::new(derivation.clone()) })
    }

    /// The notes of its last rule, if that does give its conclusion.
    fn replay(&self, derivation: &Rc<Derivation<J>>) -> Option<Notes> {
        let rule = self.table.find(derivation.rule)?;
        Watch::rule(self, rule, &derivation.input, Some(derivation.clone())).instance
    }
}

/// A derivation of any judgment, with the rules that give it.
pub trait Derived {
    /// The last rule.
    fn rule(&self) -> &'static str;
    #[doc(hidden)]
    fn about(&self) -> Option<&About>;
    #[doc(hidden)]
    fn shape(&self) -> Shape;
    /// The context, input and output of the conclusion.
    fn parts(&self) -> [&dyn Syntax; 3];
    /// A derivation of each premise that is a judgment.
    fn premises(&self) -> Vec<Rc<dyn Derived>>;
    /// The metavariables that the premises bind, with their values.
    fn values(&self) -> Vec<(Tree, Tree)>;
}

pub(super) struct Node<J: Judgment> {
    pub rules: Rc<Rules<J>>,
    pub derivation: Rc<Derivation<J>>,
}

impl<J: Judgment> Derived for Node<J> {
    fn rule(&self) -> &'static str {
        self.derivation.rule
    }

    fn about(&self) -> Option<&About> {
        Some(&self.rules.table.find(self.rule())?.about)
    }

    fn shape(&self) -> Shape {
        Shape::of::<J>()
    }

    fn parts(&self) -> [&dyn Syntax; 3] {
        [&self.derivation.context, &self.derivation.input, &self.derivation.output]
    }

    fn premises(&self) -> Vec<Rc<dyn Derived>> {
        let mut own = self.derivation.premises.iter().map(|derivation| -> Rc<dyn Derived> {
            Rc::new(Node { rules: self.rules.clone(), derivation: derivation.clone() })
        });
        let Some(about) = self.about().filter(|about| !about.others.borrow().is_empty()) else {
            return own.collect();
        };
        let mut others = self.rules.replay(&self.derivation).unwrap_or_default().others.into_iter();
        let next = |premise: &Premise| match premise {
            Premise::Judgment { is_own: true, .. } => own.next(),
            Premise::Judgment { .. } => others.next(),
            Premise::Condition(_) => None,
        };
        about.schema().premises.iter().filter_map(next).collect()
    }

    fn values(&self) -> Vec<(Tree, Tree)> {
        self.rules.replay(&self.derivation).unwrap_or_default().values
    }
}
