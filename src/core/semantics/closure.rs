//! Derivations of "zero or more steps", under each of the three usual definitions.
//!
//! They are types of their own so that a proof by induction on one becomes a function that
//! matches on it, with one arm for each case.

use super::schema::Shape;
use super::{Derivation, Figure, Invalid, Judgment, Path, ProofTree, Rules};
use crate::syntax::{Kind, Phrase, Syntax, Tree};
use Link::{Many, One};
use std::rc::Rc;

/// A derivation of `t →* t'` that grows at its end.
#[derive(Clone)]
pub enum TailSteps<J: Judgment> {
    /// No steps.
    Refl(J::Input),
    /// Some steps, then one more.
    Tail(Rc<TailSteps<J>>, Derivation<J>),
}

/// A derivation of `t →* t'` that grows at its start.
#[derive(Clone)]
pub enum HeadSteps<J: Judgment> {
    /// No steps.
    Refl(J::Input),
    /// One step, then some more.
    Head(Derivation<J>, Rc<HeadSteps<J>>),
}

/// A derivation of `t →* t'` that grows by joining two.
#[derive(Clone)]
pub enum JoinedSteps<J: Judgment> {
    /// No steps.
    Refl(J::Input),
    /// One step.
    Step(Derivation<J>),
    /// Some steps, then some more.
    Trans(Rc<JoinedSteps<J>>, Rc<JoinedSteps<J>>),
}

/// A premise of a rule for `→*`. Every such rule says that its premises, laid end to end, span
/// its conclusion, so the list of them is the whole rule.
#[derive(Clone, Copy)]
pub enum Link<Step = (), Run = ()> {
    One(Step),
    Many(Run),
}

/// The last rule of a derivation: its position among the rules, and what it rests on.
pub enum Last<'a, J: Judgment, S> {
    Refl(&'a J::Input),
    Rule(usize, Vec<Link<&'a Derivation<J>, &'a S>>),
}

/// What the three kinds of derivation have in common.
pub trait Steps<T: Phrase, J: Judgment<Input = T, Output = T>>: Sized {
    #[doc(hidden)]
    const RULES: &'static [(&'static str, &'static [Link])];

    #[doc(hidden)]
    fn last(&self) -> Last<'_, J, Self>;

    /// The derivation that takes the steps of a path.
    fn along(path: &Path<J>) -> Self;

    /// The steps, in order.
    fn path(&self) -> Path<J> {
        let links = match self.last() {
            Last::Refl(term) => return Path { start: term.clone(), steps: Vec::new() },
            Last::Rule(_, links) => links,
        };
        let mut paths: Vec<Path<J>> = links.into_iter().map(path_of).collect();
        let steps = paths.iter_mut().flat_map(|path| path.steps.drain(..)).collect();
        Path { start: paths.swap_remove(0).start, steps }
    }

    /// Checks that this is a derivation of `from →* to`, down to the axiom of every step.
    fn proves(&self, rules: &Rules<J>, from: &T, to: &T) -> Result<(), Invalid> {
        let (start, end) = span(self, rules)?;
        meet(from, start).and(meet(end, to))
    }

    /// The derivation, ready to draw.
    fn proof_tree(&self, rules: &Rules<J>) -> ProofTree {
        let path = self.path();
        let conclusion = many::<J>([rules.context.tree(), path.start.tree(), path.end().tree()]);
        let (rule, links) = match self.last() {
            Last::Refl(_) => (0, Vec::new()),
            Last::Rule(rule, links) => (rule, links),
        };
        let premise = |link: Link<&Derivation<J>, &Self>| match link {
            One(step) => rules.proof_tree(step),
            Many(steps) => steps.proof_tree(rules),
        };
        let premises = links.into_iter().map(premise).collect();
        ProofTree { rule: Self::RULES[rule].0, premises, conditions: Vec::new(), conclusion }
    }

    /// The rules of this definition, with `letter` as the metavariable for terms.
    fn figures(letter: &str) -> Vec<Figure> {
        let meta = |name: String| Tree::leaf(Kind::Meta, name);
        let term = |primes: usize| meta(format!("{letter}{}", "_".repeat(primes)));
        let parts = |from, to| [meta(J::CONTEXT.into()), term(from), term(to)];
        let premise = |(from, link): (usize, &Link)| match link {
            One(()) => Shape::of::<J>().statement(parts(from, from + 1)),
            Many(()) => many::<J>(parts(from, from + 1)),
        };
        let figure = |&(name, links): &(&'static str, &[Link])| Figure {
            name,
            premises: links.iter().enumerate().map(premise).collect(),
            conclusion: many::<J>(parts(0, links.len())),
        };
        Self::RULES.iter().map(figure).collect()
    }
}

fn many<J: Judgment>(parts: [Tree; 3]) -> Tree {
    Shape::of::<J>().statement_with(parts, &format!("{}*", J::ARROW))
}

fn path_of<T: Phrase, J: Judgment<Input = T, Output = T>, S: Steps<T, J>>(
    link: Link<&Derivation<J>, &S>,
) -> Path<J> {
    match link {
        One(step) => Path { start: step.input.clone(), steps: vec![step.clone()] },
        Many(steps) => steps.path(),
    }
}

/// The two ends of a valid derivation.
fn span<'a, T: Phrase, J: Judgment<Input = T, Output = T>, S: Steps<T, J>>(
    steps: &'a S,
    rules: &Rules<J>,
) -> Result<(&'a T, &'a T), Invalid> {
    let links = match steps.last() {
        Last::Refl(term) => return Ok((term, term)),
        Last::Rule(_, links) => links,
    };
    let ends = |link: Link<&'a Derivation<J>, &'a S>| match link {
        One(step) => rules.validate(step).map(|()| (&step.input, &step.output)),
        Many(steps) => span(steps, rules),
    };
    let spans = links.into_iter().map(ends).collect::<Result<Vec<_>, _>>()?;
    spans.windows(2).try_for_each(|pair| meet(pair[0].1, pair[1].0))?;
    Ok((spans[0].0, spans[spans.len() - 1].1))
}

fn meet<T: Phrase>(end: &T, start: &T) -> Result<(), Invalid> {
    if end == start {
        return Ok(());
    }
    Err(Invalid(format!("the derivation has a gap between {} and {}", end.show(), start.show())))
}

impl<T: Phrase, J: Judgment<Input = T, Output = T>> Steps<T, J> for TailSteps<J> {
    const RULES: &[(&str, &[Link])] = &[("Refl", &[]), ("Tail", &[Many(()), One(())])];

    fn last(&self) -> Last<'_, J, Self> {
        match self {
            Self::Refl(term) => Last::Refl(term),
            Self::Tail(most, step) => Last::Rule(1, vec![Many(most), One(step)]),
        }
    }

    fn along(path: &Path<J>) -> Self {
        let extend = |most, step: &Derivation<J>| Self::Tail(Rc::new(most), step.clone());
        path.steps.iter().fold(Self::Refl(path.start.clone()), extend)
    }
}

impl<T: Phrase, J: Judgment<Input = T, Output = T>> Steps<T, J> for HeadSteps<J> {
    const RULES: &[(&str, &[Link])] = &[("Refl", &[]), ("Head", &[One(()), Many(())])];

    fn last(&self) -> Last<'_, J, Self> {
        match self {
            Self::Refl(term) => Last::Refl(term),
            Self::Head(step, rest) => Last::Rule(1, vec![One(step), Many(rest)]),
        }
    }

    fn along(path: &Path<J>) -> Self {
        let extend = |rest, step: &Derivation<J>| Self::Head(step.clone(), Rc::new(rest));
        path.steps.iter().rfold(Self::Refl(path.end().clone()), extend)
    }
}

impl<T: Phrase, J: Judgment<Input = T, Output = T>> Steps<T, J> for JoinedSteps<J> {
    const RULES: &[(&str, &[Link])] =
        &[("Refl", &[]), ("Step", &[One(())]), ("Trans", &[Many(()), Many(())])];

    fn last(&self) -> Last<'_, J, Self> {
        match self {
            Self::Refl(term) => Last::Refl(term),
            Self::Step(step) => Last::Rule(1, vec![One(step)]),
            Self::Trans(first, second) => Last::Rule(2, vec![Many(first), Many(second)]),
        }
    }

    fn along(path: &Path<J>) -> Self {
        let steps = path.steps.iter().cloned().map(Self::Step);
        let joined = steps.reduce(|first, second| Self::Trans(first.into(), second.into()));
        joined.unwrap_or_else(|| Self::Refl(path.start.clone()))
    }
}
