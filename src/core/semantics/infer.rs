//! Inference: running the text of the rules with unknowns in place of the fields that are guessed.
//!
//! Unification only proposes the guesses. The rules then run as usual, and decide.

use super::any_rules::Explained;
use super::clash::why_not;
use super::schema::{About, Premise};
use super::unify::{Cell, Id, Instance, Mismatch, Task, Terms};
use super::{Judgment, Rules, Sentence, WhyNot, run_out};
use crate::limits;
use crate::syntax::sort::Value;
use crate::syntax::{Form, Phrase, Sort, Syntax, Tree};
use std::collections::HashMap;

/// Keeping a copy of this many cells is charged as one goal, which bounds the memory.
const CELLS_PER_GOAL: usize = 4;

/// Terms with fields that nobody writes, such as the type of a parameter.
pub trait Guessed: Phrase {
    /// The same terms without them.
    type Plain: Phrase;

    /// `plain` with the next guesses, outermost first and from left to right.
    fn guessing(plain: &Self::Plain, next: &mut dyn FnMut(Sort) -> Option<Value>) -> Option<Self>;
}

impl<T: Guessed, J: Judgment<Input = T>> Rules<J> {
    /// An output that some guesses give to `plain`, and the `wanted` one if that is named. Where any
    /// guess would do, it is the first constructor of its sort that has no fields.
    pub fn infer(&self, plain: &T::Plain, wanted: Option<&J::Output>) -> Option<J::Output> {
        let mut found = None;
        self.propose(plain, wanted, OnFailure::Stop, &mut |guessed| {
            found = self
                .outputs(&guessed)
                .into_iter()
                .find(|it| wanted.is_none_or(|wanted| wanted == it));
            found.is_some()
        });
        found
    }

    /// `plain` with guesses under which it has an output, if any do, and else with some others.
    /// Only a guess past [`limits::TYPE_NODES`] gives `None`, and counts as running out of fuel.
    pub fn annotate(&self, plain: &T::Plain, wanted: Option<&J::Output>) -> Option<T> {
        let mut found = None;
        self.propose(plain, wanted, OnFailure::Offer, &mut |guessed| {
            self.holds(found.insert(guessed))
        });
        found
    }

    #[doc(hidden)]
    pub fn explain_plain(&self, plain: &T::Plain) -> Explained {
        let mut explained = None;
        let reason = self.propose(plain, None, OnFailure::Explain, &mut |it| {
            explained.insert(self.explain(&it)).is_ok()
        });
        match (reason, explained) {
            (Some(reason), _) => Err(reason),
            (None, explained) => {
                explained.unwrap_or_else(|| Err(WhyNot::because(Sentence::default())))
            }
        }
    }

    /// Offers guesses until some are accepted.
    fn propose(
        &self,
        plain: &T::Plain,
        wanted: Option<&J::Output>,
        on_failure: OnFailure,
        accept: &mut dyn FnMut(T) -> bool,
    ) -> Option<WhyNot> {
        let rules = Vec::from_iter(self.table.all.iter().map(|rule| &*rule.about));
        let trees = [Some(self.context.tree()), Some(plain.tree()), wanted.map(Syntax::tree)];
        let solver = Solver { rules: &rules, forms: T::forms(), on_failure };
        solver.solve(&trees, &mut |next| Some(accept(T::guessing(plain, next)?)))
    }
}

/// What to do when unification finds no guesses.
enum OnFailure {
    Stop,
    /// Offer those that it had when it failed.
    Offer,
    Explain,
}

type Offer<'a> = &'a mut dyn FnMut(&mut dyn FnMut(Sort) -> Option<Value>) -> Option<bool>;

struct Solver<'a> {
    rules: &'a [&'a About],
    forms: &'static [Form],
    on_failure: OnFailure,
}

/// One line of attack. A choice between rules makes a copy.
#[derive(Clone, Default)]
struct Branch<'a> {
    terms: Terms<'a>,
    tasks: Vec<Task>,
    /// It has passed over a premise that only the rules themselves can run.
    is_partial: bool,
}

impl<'a> Solver<'a> {
    /// Gives the reason, if there is one that the rules themselves would not give better.
    fn solve(&self, trees: &'a [Option<Tree>; 3], offer: Offer) -> Option<WhyNot> {
        let (mut start, mut guesses) = (Branch::default(), Vec::new());
        let mut hidden = |form: &Form, first: Id| {
            let full = self
                .forms
                .iter()
                .find(|it| it.name == form.name && it.fields.starts_with(form.fields));
            let count = full.map_or(0, |full| full.arity() - form.arity());
            guesses.extend(first..first + count);
            count
        };
        for (id, tree) in start.terms.unknowns(3).zip(trees) {
            tree.iter().for_each(|tree| start.terms.put(id, tree, &mut Vec::new(), &mut hidden));
        }
        start.tasks.push(Task::Derive([0, 1, 2], 0));
        let mut offer = |terms: &Terms| {
            let (mut guesses, mut built) = (guesses.iter(), HashMap::new());
            offer(&mut |sort| Some(terms.settle(*guesses.next()?, sort, 0, &mut built)?.0))
        };
        let give_up = |cause: &str| {
            run_out();
            Some(WhyNot::because(format!("out of fuel: {cause}").into()))
        };
        let too_large = || give_up(&format!("a type grew past {} nodes", limits::TYPE_NODES));

        let (mut branches, mut goals) = (vec![start], limits::GOALS);
        let (mut failure, mut was_offered, mut is_open) = (None, false, false);
        while let Some(mut branch) = branches.pop() {
            match self.follow(&mut branch, &mut branches, &mut goals) {
                _ if goals == 0 => return give_up("inference reached a limit before it finished"),
                Err((_, Mismatch::TooLarge)) => return too_large(),
                Err(fault) => drop(failure.get_or_insert((branch.terms, fault))),
                Ok(()) => match offer(&branch.terms) {
                    None => return too_large(),
                    Some(true) => return None,
                    Some(false) => {
                        was_offered = true;
                        is_open |= branch.is_partial
                            && guesses.iter().any(|&id| has_unknown(&branch.terms, id));
                    }
                },
            }
        }
        if is_open {
            return give_up(
                "a guess was left open, and a side condition refused the one that was tried",
            );
        }
        let (terms, (task, mismatch)) = failure.filter(|_| !was_offered)?;
        match self.on_failure {
            OnFailure::Stop => None,
            OnFailure::Offer => offer(&terms).map_or_else(too_large, |_| None),
            OnFailure::Explain => Some(why_not(&terms, task, mismatch)),
        }
    }

    fn follow(
        &self,
        branch: &mut Branch<'a>,
        others: &mut Vec<Branch<'a>>,
        goals: &mut usize,
    ) -> Result<(), (Task, Mismatch)> {
        while let Some(task) = branch.tasks.pop().filter(|_| *goals > 0) {
            *goals -= 1;
            let done = match task {
                Task::Equate { has, needs, .. } => branch.terms.unify(has, needs),
                Task::LookUp { context, name, needs, .. } => {
                    let found = branch.terms.look_up(context, name).ok_or(Mismatch::Shapes);
                    found.and_then(|has| branch.terms.unify(has, needs))
                }
                Task::Derive(goal, from) => {
                    let may_fit = |&at: &usize| match (
                        &self.rules[at].schema().conclusion[1],
                        branch.terms.find(goal[1]).1,
                    ) {
                        (Tree::Node(head, _), Cell::Node(Some(form), _)) => head.name == form.name,
                        _ => true,
                    };
                    let mut candidates = (from..self.rules.len()).filter(may_fit);
                    let (first, second) = (candidates.next(), candidates.next());
                    if let Some(second) = second {
                        let mut other = branch.clone();
                        *goals = goals.saturating_sub(other.terms.0.len() / CELLS_PER_GOAL);
                        other.tasks.push(Task::Derive(goal, second));
                        others.push(other);
                    }
                    first.ok_or(Mismatch::Shapes).and_then(|at| apply(self.rules[at], goal, branch))
                }
            };
            done.map_err(|mismatch| (task, mismatch))?;
        }
        Ok(())
    }
}

/// Makes the goal the rule's conclusion, and its premises the next tasks.
fn apply<'a>(about: &'a About, goal: [Id; 3], branch: &mut Branch<'a>) -> Result<(), Mismatch> {
    let (schema, rule, at) = (about.schema(), about.text.name, goal[1]);
    let Branch { terms, tasks, is_partial } = branch;
    let (instance, earlier) = (&mut Instance::new(), tasks.len());
    schema
        .conclusion
        .iter()
        .zip(goal)
        .try_for_each(|(pattern, id)| terms.fit(pattern, id, instance))?;
    let is_plain = |tree: &Tree| !matches!(tree, Tree::Node(form, _) if !form.name.starts_with(char::is_uppercase));
    for premise in &schema.premises {
        match premise {
            Premise::Judgment { is_own: true, parts, .. } => {
                let [context, of, needs] = parts.each_ref().map(|part| terms.add(part, instance));
                let has = terms.unknowns(1).start;
                tasks.extend([
                    Task::Derive([context, of, has], 0),
                    Task::Equate { rule, at, of, has, needs },
                ]);
            }
            Premise::Condition(test @ Tree::Node(_, sides)) if test.is("=") || test.is("==") => {
                match &sides[..] {
                    [get @ Tree::Node(_, arguments), value]
                    | [value, get @ Tree::Node(_, arguments)]
                        if get.is("get") || get.is("lookup") =>
                    {
                        let [context, name, needs] =
                            [&arguments[0], &arguments[1], value].map(|it| terms.add(it, instance));
                        tasks.push(Task::LookUp { rule, at, context, name, needs });
                    }
                    [a, b] if is_plain(a) && is_plain(b) => {
                        let [has, needs] = [a, b].map(|side| terms.add(side, instance));
                        tasks.push(Task::Equate { rule, at, of: at, has, needs });
                    }
                    _ => *is_partial = true,
                }
            }
            _ => *is_partial = true,
        }
    }
    tasks[earlier..].reverse();
    Ok(())
}

fn has_unknown(terms: &Terms, id: Id) -> bool {
    match terms.find(id).1 {
        Cell::Node(_, parts) => parts.clone().any(|part| has_unknown(terms, part)),
        cell => matches!(cell, Cell::Unknown),
    }
}
