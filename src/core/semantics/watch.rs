//! Trying one rule again while watching it, to learn what a search does not keep: where the rule
//! fails, what its metavariables stand for, and how its premises of other judgments are derived.

use super::derivation::{Derived, Node};
use super::rule_set::{Rule, Table};
use super::search::{Answer, Answers, Attempt, REMEMBER_FROM, Search, Want};
use super::trial::{End, Script, Trial};
use super::why_not::{Asked, Goal};
use super::{Derivation, Family, Judgment, Rules};
use crate::limits;
use crate::syntax::sort::Value;
use crate::syntax::{Kind, Syntax, Tree};
use std::cell::Cell;
use std::rc::Rc;

/// What is known at some point of a rule.
#[derive(Clone, Default)]
pub(super) struct Notes {
    /// The metavariables that premises have bound, with their values.
    pub values: Vec<(Tree, Tree)>,
    /// A derivation of each premise so far that is of another judgment.
    pub others: Vec<Rc<dyn Derived>>,
}

pub(super) struct Watch<J: Judgment> {
    /// The derivation that is being validated. Its own premises give the only answers.
    given: Option<Rc<Derivation<J>>>,
    /// If it has these, they are the only answers, to premises of every judgment.
    pub script: Option<Script>,
    /// The rule's notes where it gave that derivation's conclusion.
    pub instance: Option<Notes>,
    /// The furthest premise that was reached, with the notes there.
    pub furthest: Option<(usize, Notes)>,
    /// That premise, if it is a judgment.
    pub asked: Option<Asked>,
    pub succeeded: bool,
    position: usize,
    notes: Notes,
}

impl<J: Judgment> Watch<J> {
    /// Tries `rule` on a goal, or on the conclusion of a `given` derivation.
    pub fn rule(
        rules: &Rules<J>,
        rule: &Rule<J>,
        input: &J::Input,
        given: Option<Rc<Derivation<J>>>,
    ) -> Watch<J> {
        let mut watch = Watch::new(given, None);
        watch.succeeded = !watch.run(rules, rule, input).is_empty();
        watch
    }

    /// Tries `rule` with these outputs for its first premises that are judgments.
    pub fn trial(rules: &Rules<J>, rule: &Rule<J>, input: &J::Input, outputs: &[Value]) -> Trial {
        let script = Script { outputs: Vec::from(outputs).into_iter(), unanswered: None };
        let mut watch = Watch::new(None, Some(script));
        let answer = watch.run(rules, rule, input).pop();
        let end = match (answer, watch.script.and_then(|it| it.unanswered), watch.furthest) {
            (Some(answer), ..) => End::Gives(Rc::new(answer.output)),
            (_, Some(question), _) => End::Asks(question),
            (.., Some((position, _))) => End::Refuses(position),
            _ => End::Unsuited,
        };
        Trial { end, values: watch.notes.values }
    }

    fn new(given: Option<Rc<Derivation<J>>>, script: Option<Script>) -> Watch<J> {
        let (instance, furthest, asked, succeeded, position, notes) = Default::default();
        Watch { given, script, instance, furthest, asked, succeeded, position, notes }
    }

    fn run(&mut self, rules: &Rules<J>, rule: &Rule<J>, input: &J::Input) -> Answers<J> {
        let want = if self.given.is_some() { Want::OneDerivationEach } else { Want::Outputs };
        let context = self.given.as_ref().map_or(&rules.context, |it| &it.context).clone();
        let goals_left = &Cell::new(limits::GOALS);
        let search = Search { family: &rules.family, want, goals_left, ancestors: None };
        let mut attempt = search.attempt(&rules.table, rule, REMEMBER_FROM);
        attempt.watch = Some(self);
        (rule.apply)(&mut attempt, &context, input);
        attempt.answers
    }

    pub fn given(
        &self,
        position: usize,
        context: &J::Context,
        input: &J::Input,
    ) -> Option<Answers<J>> {
        let premise = self.given.as_ref()?.premises.get(position);
        let fitting = premise.filter(|it| it.context == *context && it.input == *input);
        let answer = |it: &Rc<Derivation<J>>| Answer {
            output: it.output.clone(),
            derivation: Some(it.clone()),
        };
        Some(fitting.map(answer).into_iter().collect())
    }

    pub fn asked<K: Judgment>(
        &mut self,
        family: &Family,
        table: &Rc<Table<K>>,
        context: &K::Context,
        input: &K::Input,
        answers: &Answers<K>,
    ) {
        if self.given.is_none() && self.furthest.as_ref().is_some_and(|it| it.0 == self.position) {
            let rules =
                Rules { table: table.clone(), family: family.clone(), context: context.clone() };
            let answer = answers.first().map(|answer| answer.output.tree());
            self.asked =
                Some(Asked { goal: Rc::new(Goal { rules, input: input.clone() }), answer });
        }
    }

    pub fn concluded(&mut self, output: &J::Output, premises: usize) {
        if self
            .given
            .as_ref()
            .is_some_and(|it| it.output == *output && it.premises.len() == premises)
        {
            self.instance.get_or_insert_with(|| self.notes.clone());
        }
    }
}

impl<J: Judgment> Attempt<'_, J> {
    /// Notes that the rule has got as far as this premise.
    #[inline(always)]
    pub fn reach(&mut self, position: usize) {
        if self.is_watched() {
            self.reach_watched(position);
        }
    }

    #[inline(never)]
    fn reach_watched(&mut self, position: usize) {
        let Some(watch) = &mut self.watch else { return };
        watch.position = position;
        if watch.furthest.as_ref().is_none_or(|it| it.0 <= position) {
            (watch.furthest, watch.asked) = (Some((position, watch.notes.clone())), None);
        }
    }

    /// Whether anybody wants a [`note`](Self::note).
    #[inline(always)]
    pub fn is_watched(&self) -> bool {
        self.watch.is_some()
    }

    /// Notes all that the rule's premises have given so far.
    #[inline(never)]
    pub fn note(&mut self, values: &[(&str, &dyn Syntax)], others: &[Option<Rc<dyn Derived>>]) {
        let Some(watch) = &mut self.watch else { return };
        let values =
            values.iter().map(|(name, value)| (Tree::leaf(Kind::Meta, name), value.tree()));
        watch.notes =
            Notes { values: values.collect(), others: others.iter().flatten().cloned().collect() };
    }

    /// The derivation in an answer of another judgment.
    pub fn derived<K: Judgment>(&self, answer: &Answer<K>) -> Option<Rc<dyn Derived>> {
        let family = self.search.family.clone();
        let rules = Rc::new(Rules { family, ..Rules::<K>::among(self.search.family).clone() });
        Some(Rc::new(Node { rules, derivation: answer.derivation.clone()? }))
    }
}
