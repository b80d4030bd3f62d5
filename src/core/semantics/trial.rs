//! Running one rule on the answers that a reader has given for its premises.

use super::Judgment;
use super::schema::{About, Premise};
use super::search::{Answer, Answers};
use crate::syntax::Tree;
use crate::syntax::sort::Value;
use std::rc::Rc;

/// How far a rule got.
pub struct Trial {
    pub end: End,
    /// The metavariables that its premises bound.
    pub values: Vec<(Tree, Tree)>,
}

pub enum End {
    /// The context or the input is not of the form that the rule concludes.
    Unsuited,
    /// It has used all the answers, and puts a further premise.
    Asks(Question),
    /// The premise at this position is a false condition, or had an answer of another form.
    Refuses(usize),
    Gives(Value),
}

/// A premise, less its output.
#[derive(Clone)]
pub struct Question {
    pub judgment: &'static str,
    pub context: Value,
    pub input: Value,
}

/// The outputs for a rule's premises, in their order, and the first question that had none.
pub(super) struct Script {
    pub outputs: std::vec::IntoIter<Value>,
    pub unanswered: Option<Question>,
}

impl Script {
    pub fn answer<K: Judgment>(&mut self, context: &K::Context, input: &K::Input) -> Answers<K> {
        let Some(output) = self.outputs.next() else {
            let (context, input) = (Rc::new(context.clone()), Rc::new(input.clone()));
            self.unanswered = Some(Question { judgment: K::NAME, context, input });
            return Answers::new();
        };
        let answer = |output: &K::Output| Answer { output: output.clone(), derivation: None };
        output.downcast_ref().map(answer).into_iter().collect()
    }
}

/// A rule as trees with metavariables. Each judgment is a context, an input and an output.
pub struct Sketch {
    /// The premises that are judgments, each with its position among all and its judgment's name.
    pub judgments: Vec<(usize, &'static str, [Tree; 3])>,
    /// The side conditions, each with its position.
    pub conditions: Vec<(usize, Tree)>,
    pub conclusion: [Tree; 3],
}

impl Sketch {
    pub(super) fn of(about: &About) -> Sketch {
        let schema = about.schema();
        let (mut judgments, mut conditions) = (Vec::new(), Vec::new());
        for (position, premise) in schema.premises.iter().enumerate() {
            match premise {
                Premise::Condition(condition) => conditions.push((position, condition.clone())),
                Premise::Judgment { shape, parts, .. } => {
                    judgments.push((position, shape.name(), parts.clone()));
                }
            }
        }
        Sketch { judgments, conditions, conclusion: schema.conclusion.clone() }
    }
}
