//! Running rules: trying each on a goal, and answering its premises.

use super::rule_set::{Rule, Table};
use super::{Derivation, Judgment, Rules, run_out};
use crate::limits;
use crate::syntax::weight;
use smallvec::SmallVec;
use std::cell::Cell;
use std::rc::Rc;

/// Two rules often share a premise, as B-IfTrue and B-IfFalse do, which doubles the work at each
/// level. From this depth on a goal remembers its premises; above it, that costs more than it saves.
const REMEMBER_FROM: usize = 6;

/// An output, with its derivation if one was asked for.
#[derive(Clone)]
pub struct Answer<J: Judgment> {
    pub output: J::Output,
    pub(super) derivation: Option<Rc<Derivation<J>>>,
}

type Answers<J> = SmallVec<[Answer<J>; 1]>;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Want {
    Outputs,
    OneDerivationEach,
    EveryDerivation,
    FirstDerivation,
}

pub(super) struct Search<'a, J: Judgment> {
    table: &'a Table<J>,
    want: Want,
    goals_left: Cell<usize>,
}

/// A premise that was put, and its answers.
pub(super) struct Question<J: Judgment> {
    pub context: J::Context,
    pub input: J::Input,
    pub answers: Answers<J>,
}

/// The work on one goal. A rule asks it about premises, and hands it conclusions.
pub struct Attempt<'a, J: Judgment> {
    search: &'a Search<'a, J>,
    depth: usize,
    rule: &'a Rule<J>,
    /// When a derivation is validated, its own premises give the only answers.
    pub(super) given: Option<&'a [Rc<Derivation<J>>]>,
    pub(super) asked: Vec<Question<J>>,
    pub(super) answers: Answers<J>,
    /// How many of the rule's premises were reached.
    pub(super) reached: usize,
}

impl<'a, J: Judgment> Search<'a, J> {
    pub fn new(rules: &'a Rules<J>, want: Want) -> Self {
        Search { table: &rules.table, want, goals_left: Cell::new(limits::GOALS) }
    }

    /// No rule suits about half of all goals, and inlining spares those a call.
    #[inline(always)]
    fn solve(&self, depth: usize, context: &J::Context, input: &J::Input) -> Answers<J> {
        match self.table.candidates(input) {
            [] => Answers::new(),
            candidates => self.try_all(depth, context, input, candidates),
        }
    }

    fn try_all(
        &self,
        depth: usize,
        context: &J::Context,
        input: &J::Input,
        candidates: &[Rc<Rule<J>>],
    ) -> Answers<J> {
        if depth > limits::GROWN_NESTING || self.goals_left.get() == 0 {
            self.goals_left.set(0);
            run_out();
            return Answers::new();
        }
        self.goals_left.set(self.goals_left.get() - 1);
        if self.want == Want::FirstDerivation {
            return self.first(depth, context, input, candidates);
        }
        let mut attempt = self.attempt(&candidates[0], depth);
        for rule in candidates {
            attempt.rule = rule;
            (rule.apply)(&mut attempt, context, input);
        }
        attempt.answers
    }

    /// The first of all derivations, usually without building the others. Each premise gives only
    /// its first answer, so if a rule turns that one down, the full search has to decide.
    #[inline(never)]
    fn first(
        &self,
        depth: usize,
        context: &J::Context,
        input: &J::Input,
        rules: &[Rc<Rule<J>>],
    ) -> Answers<J> {
        let mut attempt = self.attempt(&rules[0], depth.max(REMEMBER_FROM));
        for rule in rules {
            attempt.rule = rule;
            (rule.apply)(&mut attempt, context, input);
            if !attempt.answers.is_empty() {
                break;
            }
            if attempt.asked.iter().any(|question| !question.answers.is_empty()) {
                let goals_left = self.goals_left.clone();
                let full = Search { want: Want::EveryDerivation, goals_left, ..*self };
                let answers = full.solve(depth, context, input);
                self.goals_left.set(full.goals_left.get());
                return answers.into_iter().take(1).collect();
            }
        }
        attempt.answers
    }

    /// An attempt at one rule that keeps a record of the premises it puts.
    pub fn recorded(&'a self, rule: &'a Rule<J>) -> Attempt<'a, J> {
        self.attempt(rule, REMEMBER_FROM)
    }

    #[inline]
    fn attempt(&'a self, rule: &'a Rule<J>, depth: usize) -> Attempt<'a, J> {
        let (asked, answers) = (Vec::new(), Answers::new());
        Attempt { search: self, depth, rule, given: None, asked, answers, reached: 0 }
    }
}

impl<J: Judgment> Attempt<'_, J> {
    /// Notes that the rule has got as far as this premise.
    #[inline(always)]
    pub fn reach(&mut self, position: usize) {
        self.reached = self.reached.max(position + 1);
    }

    /// The answers to a premise that follows those answered by `earlier`.
    #[inline]
    pub fn premise(
        &mut self,
        earlier: &[&Answer<J>],
        context: &J::Context,
        input: &J::Input,
    ) -> Answers<J> {
        if self.depth < REMEMBER_FROM {
            return self.search.solve(self.depth + 1, context, input);
        }
        self.recorded_premise(earlier.len(), context, input)
    }

    #[inline(never)]
    fn recorded_premise(
        &mut self,
        position: usize,
        context: &J::Context,
        input: &J::Input,
    ) -> Answers<J> {
        if let Some(given) = self.given {
            let fitting =
                given.get(position).filter(|d| d.context == *context && d.input == *input);
            let answer = |d: &Rc<Derivation<J>>| Answer {
                output: d.output.clone(),
                derivation: Some(d.clone()),
            };
            return fitting.map(answer).into_iter().collect();
        }
        let known = self.asked.iter().position(|q| q.context == *context && q.input == *input);
        let answers = match known {
            Some(known) => self.asked.remove(known).answers,
            None => self.search.solve(self.depth + 1, context, input),
        };
        let (context, input) = (context.clone(), input.clone());
        self.asked.push(Question { context, input, answers: answers.clone() });
        answers
    }

    /// Records one instance of the rule. A check's usual case, a first output, is kept short.
    #[inline(always)]
    pub fn conclude(
        &mut self,
        context: &J::Context,
        input: &J::Input,
        output: J::Output,
        premises: &[&Answer<J>],
    ) {
        self.rule.fired.set(self.rule.fired.get() + 1);
        if self.search.want == Want::Outputs && self.answers.is_empty() {
            self.answers.push(Answer { output, derivation: None });
        } else {
            self.add_answer(context, input, output, premises);
        }
    }

    #[inline(never)]
    fn add_answer(
        &mut self,
        context: &J::Context,
        input: &J::Input,
        output: J::Output,
        premises: &[&Answer<J>],
    ) {
        let want = self.search.want;
        if !self.answers.is_empty() {
            // With many outputs, most of the work is to keep or compare them. That uses up goals too.
            let cost = match self.answers.len() {
                _ if want == Want::EveryDerivation => 4,
                few @ ..8 => few,
                many => many * (1 + weight(&output).unwrap_or(limits::GROWN_NODES) / 32),
            };
            let goals_left = self.search.goals_left.get().saturating_sub(cost);
            self.search.goals_left.set(goals_left);
            if goals_left == 0 {
                return run_out();
            }
            if want != Want::EveryDerivation && self.answers.iter().any(|old| old.output == output)
            {
                return;
            }
        }
        let derivation = (want != Want::Outputs).then(|| {
            Rc::new(Derivation {
                rule: self.rule.name,
                context: context.clone(),
                input: input.clone(),
                output: output.clone(),
                premises: premises
                    .iter()
                    .filter_map(|premise| premise.derivation.clone())
                    .collect(),
            })
        });
        self.answers.push(Answer { output, derivation });
    }
}

impl<J: Judgment> Rules<J> {
    /// Every output that can be derived for `input`, each once. No tree is built.
    pub fn outputs(&self, input: &J::Input) -> Vec<J::Output> {
        self.solve(Want::Outputs, input).into_iter().map(|answer| answer.output).collect()
    }

    /// Whether anything can be derived for `input`.
    pub fn holds(&self, input: &J::Input) -> bool {
        !self.solve(Want::Outputs, input).is_empty()
    }

    /// Every derivation for `input`, in the order of the rules.
    pub fn derivations(&self, input: &J::Input) -> Vec<Derivation<J>> {
        self.trees(Want::EveryDerivation, input)
    }

    /// The first derivation for `input`, in the order of the rules.
    pub fn derivation(&self, input: &J::Input) -> Option<Derivation<J>> {
        self.trees(Want::OneDerivationEach, input).into_iter().next()
    }

    pub(super) fn trees(&self, want: Want, input: &J::Input) -> Vec<Derivation<J>> {
        let trees = self.solve(want, input).into_iter().filter_map(|answer| answer.derivation);
        trees.map(Rc::unwrap_or_clone).collect()
    }

    #[inline]
    pub(super) fn solve(&self, want: Want, input: &J::Input) -> Answers<J> {
        Search::new(self, want).solve(0, &self.context, input)
    }
}
