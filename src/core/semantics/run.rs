//! Following a step relation along one path.

use super::search::Want;
use super::{Derivation, Judgment, Rules, run_out, watching_fuel};
use crate::limits;
use crate::syntax::{Phrase, weight};
use serde::Serialize;
use std::collections::HashSet;
use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::iter::successors;

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// At a value.
    Value,
    /// At a term that cannot step and is not a value.
    Stuck,
    /// At a term that it had met before, so it would go on for ever.
    Diverges,
    /// At a limit on steps or size. Nothing is known about the rest.
    OutOfFuel,
}

impl fmt::Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Outcome::Value => "value",
            Outcome::Stuck => "stuck",
            Outcome::Diverges => "diverges",
            Outcome::OutOfFuel => "out-of-fuel",
        })
    }
}

/// Zero or more steps, each starting where the last ended.
#[derive(Clone)]
pub struct Path<J: Judgment> {
    /// The first term.
    pub start: J::Input,
    /// The derivation of each step.
    pub steps: Vec<Derivation<J>>,
}

impl<T, J: Judgment<Input = T, Output = T>> Path<J> {
    /// The last term.
    pub fn end(&self) -> &T {
        self.steps.last().map_or(&self.start, |step| &step.output)
    }
}

/// A path followed as far as it goes.
#[derive(Clone)]
pub struct Run<J: Judgment> {
    /// The steps taken.
    pub path: Path<J>,
    /// Why there are no more.
    pub outcome: Outcome,
}

impl<T: Phrase, J: Judgment<Input = T, Output = T>> Rules<J> {
    /// Every term that `term` steps to.
    pub fn successors(&self, term: &T) -> Vec<T> {
        self.outputs(term)
    }

    /// Whether `term` cannot step.
    pub fn is_normal(&self, term: &T) -> bool {
        !self.holds(term)
    }

    /// Whether `term` cannot step and is not a value.
    pub fn is_stuck(&self, term: &T) -> bool {
        !J::is_value(term) && self.is_normal(term)
    }

    /// Whether `term` is a value. Under `until _`, that is whatever these rules cannot step.
    pub(crate) fn is_finished(&self, term: &T) -> bool {
        J::is_value(term) && (J::VALUES != ["_"] || self.first_step(term).is_none())
    }

    /// Runs `start`. Where there is a choice, it takes the first derivation in the rules' order.
    pub fn run(&self, start: &T) -> Run<J> {
        let mut steps = Vec::new();
        let outcome = self.walk(start, limits::FUEL, &mut |step| steps.push(step));
        Run { path: Path { start: start.clone(), steps }, outcome }
    }

    /// Like [`run`](Self::run), for at most `fuel` steps, handing over each as it is taken.
    /// Fuel beyond [`limits::MOST_FUEL`] goes unused.
    pub fn walk(&self, start: &T, fuel: usize, visit: &mut dyn FnMut(Derivation<J>)) -> Outcome {
        // Keeping every term would fill memory. When a hash comes back, a second run confirms it.
        let (hasher, mut hashes) = (RandomState::new(), HashSet::new());
        let again = || successors(Some(start.clone()), |t| Some(self.first_step(t)?.output));
        let mut nodes = limits::RUN_NODES;
        let mut affords = |step: &Derivation<J>| {
            cost(step).and_then(|cost| nodes.checked_sub(cost)).map(|left| nodes = left).is_some()
        };
        let (mut term, mut taken) = (start.clone(), 0);
        while hashes.insert(hasher.hash_one(&term)) || !again().take(taken).any(|t| t == term) {
            match watching_fuel(|| self.first_step(&term)) {
                Ok(None) if J::is_value(&term) => return Outcome::Value,
                Ok(None) => return Outcome::Stuck,
                Ok(Some(step)) if taken < fuel.min(limits::MOST_FUEL) && affords(&step) => {
                    (term, taken) = (step.output.clone(), taken + 1);
                    visit(step);
                }
                _ => {
                    run_out();
                    return Outcome::OutOfFuel;
                }
            }
        }
        Outcome::Diverges
    }

    fn first_step(&self, term: &T) -> Option<Derivation<J>> {
        self.trees(Want::FirstDerivation, term).into_iter().next()
    }
}

/// The nodes of a step's new term, and of the context that each of its rules copies.
fn cost<J: Judgment>(step: &Derivation<J>) -> Option<usize> {
    let rules = successors(Some(step), |step| step.premises.first().map(AsRef::as_ref));
    Some(weight(&step.output)? + (weight(&step.context)? - 1) * rules.count())
}
