//! Running rules: trying each on a goal, and gathering what they conclude.

use super::premises::Ancestor;
use super::rule_set::{Rule, Table};
use super::watch::Watch;
use super::{Derivation, Family, Judgment, Rules, run_out, within_fuel};
use crate::limits;
use crate::syntax::weight;
use smallvec::SmallVec;
use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

/// Two rules often share a premise, as B-IfTrue and B-IfFalse do, which doubles the work at each
/// level. From this depth on a goal remembers its premises; above it, that costs more than it saves.
pub(super) const REMEMBER_FROM: usize = 6;
/// Keeping one more derivation costs about as much as this many goals.
const GOALS_PER_DERIVATION: usize = 4;
/// Walking this many nodes of a term costs about as much as a goal.
pub(super) const NODES_PER_GOAL: usize = 32;
/// A goal with fewer outputs than this is not worth weighing them for.
const FEW_OUTPUTS: usize = 8;

/// An output, with its derivation if one was asked for.
#[derive(Clone)]
pub struct Answer<J: Judgment> {
    pub output: J::Output,
    pub(super) derivation: Option<Rc<Derivation<J>>>,
}

pub(super) type Answers<J> = SmallVec<[Answer<J>; 1]>;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Want {
    Outputs,
    OneDerivationEach,
    EveryDerivation,
    FirstDerivation,
}

/// What all the goals below some goal have in common, whatever their judgment.
#[derive(Clone, Copy)]
pub(super) struct Search<'a> {
    pub family: &'a Family,
    pub want: Want,
    pub goals_left: &'a Cell<usize>,
    pub ancestors: Option<&'a Ancestor<'a>>,
}

/// The work on one goal. A rule asks it about premises, and hands it conclusions.
pub struct Attempt<'a, J: Judgment> {
    pub(super) search: &'a Search<'a>,
    pub(super) table: &'a Rc<Table<J>>,
    pub(super) depth: usize,
    rule: &'a Rule<J>,
    /// The premises that were put, of any judgment, each with its answers.
    pub(super) asked: Vec<Box<dyn Any>>,
    /// Whether any of those had an answer.
    pub(super) answered: bool,
    pub(super) answers: Answers<J>,
    /// Only an attempt that is being explained or validated has this.
    pub(super) watch: Option<&'a mut Watch<J>>,
}

impl<'a> Search<'a> {
    /// No rule suits about half of all goals, and inlining spares those a call.
    #[inline(always)]
    pub fn solve<J: Judgment>(
        &self,
        table: &Rc<Table<J>>,
        depth: usize,
        context: &J::Context,
        input: &J::Input,
    ) -> Answers<J> {
        match table.candidates(input) {
            [] => Answers::new(),
            candidates => self.try_all(table, depth, context, input, candidates),
        }
    }

    fn try_all<J: Judgment>(
        &self,
        table: &Rc<Table<J>>,
        depth: usize,
        context: &J::Context,
        input: &J::Input,
        candidates: &[Rc<Rule<J>>],
    ) -> Answers<J> {
        if !self.spend(if depth > limits::GROWN_NESTING { usize::MAX } else { 1 }) {
            return Answers::new();
        }
        if self.want == Want::FirstDerivation {
            return self.first(table, depth, context, input, candidates);
        }
        let mut attempt = self.attempt(table, &candidates[0], depth);
        for rule in candidates {
            attempt.rule = rule;
            (rule.apply)(&mut attempt, context, input);
        }
        attempt.answers
    }

    /// The first of all derivations, usually without building the others. Each premise gives only
    /// its first answer, so if a rule turns that one down, the full search has to decide.
    #[inline(never)]
    fn first<J: Judgment>(
        &self,
        table: &Rc<Table<J>>,
        depth: usize,
        context: &J::Context,
        input: &J::Input,
        rules: &[Rc<Rule<J>>],
    ) -> Answers<J> {
        let mut attempt = self.attempt(table, &rules[0], depth.max(REMEMBER_FROM));
        for rule in rules {
            attempt.rule = rule;
            (rule.apply)(&mut attempt, context, input);
            if !attempt.answers.is_empty() {
                break;
            }
            if attempt.answered {
                let full = Search { want: Want::EveryDerivation, ..*self };
                return full.solve(table, depth, context, input).into_iter().take(1).collect();
            }
        }
        attempt.answers
    }

    #[inline]
    pub fn attempt<J: Judgment>(
        &'a self,
        table: &'a Rc<Table<J>>,
        rule: &'a Rule<J>,
        depth: usize,
    ) -> Attempt<'a, J> {
        let (asked, answers) = (Vec::new(), Answers::new());
        Attempt { search: self, table, depth, rule, asked, answered: false, answers, watch: None }
    }

    /// Pays for so many goals. If it cannot, the whole search is over.
    #[inline]
    pub fn spend(&self, goals: usize) -> bool {
        let left = self.goals_left.get().checked_sub(goals);
        self.goals_left.set(left.unwrap_or(0));
        if left.is_none() {
            run_out();
        }
        left.is_some()
    }
}

impl<J: Judgment> Attempt<'_, J> {
    /// Records one instance of the rule. A check's usual case, a first output, is kept short.
    #[inline(always)]
    pub fn conclude(
        &mut self,
        context: &J::Context,
        input: &J::Input,
        output: J::Output,
        premises: &[&Answer<J>],
    ) {
        let fired = &self.rule.about.fired;
        fired.set(fired.get() + 1);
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
        if let Some(watch) = &mut self.watch {
            watch.concluded(&output, premises.len());
        }
        let want = self.search.want;
        if !self.answers.is_empty() {
            // With many outputs, most of the work is to keep or compare them. That uses up goals too.
            let cost = match self.answers.len() {
                _ if want == Want::EveryDerivation => GOALS_PER_DERIVATION,
                few @ ..FEW_OUTPUTS => few,
                many => {
                    many * (1 + weight(&output).unwrap_or(limits::GROWN_NODES) / NODES_PER_GOAL)
                }
            };
            let is_known = || self.answers.iter().any(|old| old.output == output);
            if !self.search.spend(cost) || want != Want::EveryDerivation && is_known() {
                return;
            }
        }
        let derivation = (want != Want::Outputs).then(|| {
            Rc::new(Derivation {
                rule: self.rule.about.text.name,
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

    /// The [`outputs`](Self::outputs), unless finding them all takes more than so many goals. A
    /// claim about programs that may not end can then pass over them quickly, and stays decided.
    pub fn outputs_within(&self, input: &J::Input, goals: usize) -> Option<Vec<J::Output>> {
        let answers = within_fuel(|| self.solve_within(goals, Want::Outputs, input))?;
        Some(answers.into_iter().map(|answer| answer.output).collect())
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
        self.solve_within(limits::GOALS, want, input)
    }

    #[inline]
    fn solve_within(&self, goals: usize, want: Want, input: &J::Input) -> Answers<J> {
        let goals_left = &Cell::new(goals.min(limits::GOALS));
        let search = Search { family: &self.family, want, goals_left, ancestors: None };
        search.solve(&self.table, 0, &self.context, input)
    }
}
