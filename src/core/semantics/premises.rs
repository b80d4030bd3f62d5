//! Answering a rule's premises, of its own judgment or of another.

use super::rule_set::Table;
use super::search::{Answer, Answers, Attempt, NODES_PER_GOAL, REMEMBER_FROM, Search};
use super::{Judgment, Rules};
use crate::syntax::{Syntax, weight};
use std::any::{Any, TypeId};
use std::cell::Cell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::rc::Rc;

/// How a premise compares with its conclusion, as far as the text of the rule shows.
#[derive(Clone, Copy, PartialEq)]
pub enum Asks {
    /// About a part of the input, in a context that was already there. It cannot grow or loop.
    Part,
    /// About a part of the input, in a new context.
    PartElsewhere,
    /// About something else, which may be a goal that is already being worked on.
    Anything,
}

/// A premise that was put, and its answers.
struct Question<J: Judgment> {
    context: J::Context,
    input: J::Input,
    answers: Answers<J>,
}

impl<J: Judgment> Question<J> {
    fn answers(any: &dyn Any, context: &J::Context, input: &J::Input) -> Option<Answers<J>> {
        let it = any.downcast_ref::<Self>()?;
        (it.context == *context && it.input == *input).then(|| it.answers.clone())
    }
}

/// A goal that is being worked on, and that a premise further up may ask about again.
pub(super) struct Ancestor<'a> {
    hash: u64,
    /// With the answers that it is known to have so far.
    question: &'a dyn Any,
    was_met: Cell<bool>,
    next: Option<&'a Ancestor<'a>>,
}

impl<J: Judgment> Attempt<'_, J> {
    /// The answers to a premise about a part of the input, after those answered by `earlier`.
    #[inline]
    pub fn premise(
        &mut self,
        earlier: &[&Answer<J>],
        context: &J::Context,
        input: &J::Input,
    ) -> Answers<J> {
        if self.depth < REMEMBER_FROM {
            return self.search.solve(self.table, self.depth + 1, context, input);
        }
        self.any_premise(Asks::Part, earlier, context, input)
    }

    /// The answers to any premise of the rule's own judgment.
    #[inline(never)]
    pub fn any_premise(
        &mut self,
        asks: Asks,
        earlier: &[&Answer<J>],
        context: &J::Context,
        input: &J::Input,
    ) -> Answers<J> {
        match self.watch.as_ref().and_then(|watch| watch.given(earlier.len(), context, input)) {
            Some(given) => given,
            None => self.ask(self.table, asks, context, input),
        }
    }

    /// The answers to a premise of the judgment `K`. If it names no context, it has the rule's
    /// `own` where that is of the right sort.
    pub fn other_premise<K: Judgment>(
        &mut self,
        asks: Asks,
        own: &J::Context,
        context: Option<&K::Context>,
        input: &K::Input,
    ) -> Answers<K> {
        let rules = Rules::<K>::among(self.search.family);
        let context = context.or((own as &dyn Any).downcast_ref()).unwrap_or(&rules.context);
        self.ask(&rules.table, asks, context, input)
    }

    /// Whether something that the rule has computed is within the limits on growth.
    pub fn affords(&self, term: &dyn Syntax) -> bool {
        self.search.spend(weight(term).map_or(usize::MAX, |nodes| nodes / NODES_PER_GOAL))
    }

    fn ask<K: Judgment>(
        &mut self,
        table: &Rc<Table<K>>,
        asks: Asks,
        context: &K::Context,
        input: &K::Input,
    ) -> Answers<K> {
        if let Some(script) = self.watch.as_mut().and_then(|watch| watch.script.as_mut()) {
            return script.answer(context, input);
        }
        let known = self.asked.iter().find_map(|it| Question::answers(&**it, context, input));
        let answers = known.unwrap_or_else(|| {
            let answers = match asks {
                Asks::PartElsewhere | Asks::Anything if !self.affords(context) => Answers::new(),
                Asks::Anything if !self.affords(input) => Answers::new(),
                Asks::Anything => {
                    least_fixed_point(self.search, table, self.depth + 1, context, input)
                }
                _ => self.search.solve(table, self.depth + 1, context, input),
            };
            let (context, input) = (context.clone(), input.clone());
            self.asked.push(Box::new(Question { context, input, answers: answers.clone() }));
            answers
        });
        self.answered |= !answers.is_empty();
        if let Some(watch) = &mut self.watch {
            watch.asked(self.search.family, table, context, input, &answers);
        }
        answers
    }
}

/// A derivation is finite, so a goal that meets itself gets there only the answers that it is
/// already known to have: at first none. It is tried again for as long as that finds new ones.
#[inline(never)]
fn least_fixed_point<J: Judgment>(
    search: &Search,
    table: &Rc<Table<J>>,
    depth: usize,
    context: &J::Context,
    input: &J::Input,
) -> Answers<J> {
    let hash =
        BuildHasherDefault::<DefaultHasher>::new().hash_one((TypeId::of::<J>(), context, input));
    for ancestor in
        std::iter::successors(search.ancestors, |it| it.next).filter(|it| it.hash == hash)
    {
        if let Some(known) = Question::answers(ancestor.question, context, input) {
            ancestor.was_met.set(true);
            return known;
        }
    }
    let mut question =
        Question::<J> { context: context.clone(), input: input.clone(), answers: Answers::new() };
    loop {
        let ancestor = Ancestor {
            hash,
            question: &question,
            was_met: Cell::new(false),
            next: search.ancestors,
        };
        let answers =
            Search { ancestors: Some(&ancestor), ..*search }.solve(table, depth, context, input);
        let known = question.answers.len();
        if !ancestor.was_met.get() || !search.spend(known * answers.len()) {
            return answers;
        }
        for answer in &answers {
            if question.answers.iter().all(|old| old.output != answer.output) {
                question.answers.push(answer.clone());
            }
        }
        if question.answers.len() == known {
            return answers;
        }
    }
}
