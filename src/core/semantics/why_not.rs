//! Explaining a failure: which subterm, which rules came close, and which premise failed.

use super::schema::{About, Bindings, Parts, Premise, Shape};
use super::watch::Watch;
use super::{Judgment, Rules};
use crate::limits;
use crate::syntax::{Kind, Syntax, Tree, weight};
use std::any::Any;
use std::fmt;
use std::rc::Rc;

/// English with terms in it. As text, the terms stand between backticks.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence(pub Vec<Tree>);

impl Sentence {
    /// Adds words.
    #[must_use]
    pub fn say(self, words: impl ToString) -> Sentence {
        self.show(Tree::leaf(Kind::Prose, words))
    }

    /// Adds a term.
    #[must_use]
    pub fn show(mut self, term: Tree) -> Sentence {
        self.0.push(term);
        self
    }
}

impl From<String> for Sentence {
    fn from(words: String) -> Sentence {
        Sentence::default().say(words)
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|piece| match piece {
            Tree::Leaf(Kind::Prose, words) => out.write_str(words),
            term => write!(out, "`{term}`"),
        })
    }
}

/// A rule that is about the right kind of term, and still does not apply.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Miss {
    /// Its name.
    pub rule: &'static str,
    /// What follows the name in a sentence: "needs …, but …".
    pub reason: Sentence,
}

/// Why nothing can be derived for a term.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WhyNot {
    /// The way from the root to the subterm at fault.
    pub path: Vec<usize>,
    /// What is wrong, in one sentence.
    pub summary: Sentence,
    /// The rules that came close at that subterm, the closest first.
    pub misses: Vec<Miss>,
}

impl WhyNot {
    /// A reason that concerns the whole term and no particular rule.
    pub fn because(summary: Sentence) -> WhyNot {
        WhyNot { path: Vec::new(), summary, misses: Vec::new() }
    }
}

impl fmt::Display for WhyNot {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.summary)?;
        self.misses.iter().try_for_each(|miss| write!(out, "\n  {} {}", miss.rule, miss.reason))
    }
}

/// A question for the rules of some judgment.
pub(super) struct Goal<J: Judgment> {
    pub rules: Rules<J>,
    pub input: J::Input,
}

pub(super) trait AnyGoal: Any {
    fn shape(&self) -> Shape;
    /// Its context and its input.
    fn parts(&self) -> [&dyn Syntax; 2];
    fn is(&self, other: &dyn Any) -> bool;
    fn is_value(&self) -> bool;
    /// What a teacher would add, where it is stuck or where the named rule waits.
    fn hint(&self, waiting: Option<&str>) -> Option<Sentence>;
    fn failures(&self) -> Vec<Failure>;
}

impl<J: Judgment> AnyGoal for Goal<J> {
    fn shape(&self) -> Shape {
        Shape::of::<J>()
    }

    fn parts(&self) -> [&dyn Syntax; 2] {
        [&self.rules.context, &self.input]
    }

    fn is(&self, other: &dyn Any) -> bool {
        let other = other.downcast_ref::<Self>();
        other.is_some_and(|it| it.rules.context == self.rules.context && it.input == self.input)
    }

    fn is_value(&self) -> bool {
        J::is_value(&self.input)
    }

    fn hint(&self, waiting: Option<&str>) -> Option<Sentence> {
        waiting.map_or_else(|| J::hint(&self.input), |rule| J::waiting_hint(rule, &self.input))
    }

    fn failures(&self) -> Vec<Failure> {
        let failures = self.rules.table.candidates(&self.input).iter().filter_map(|rule| {
            let Watch { furthest, asked, succeeded, .. } =
                Watch::rule(&self.rules, rule, &self.input, None);
            let (premise, values) = furthest.map(|(at, notes)| (at, notes.values)).unzip();
            let (rule, values) = (rule.about.clone(), values.unwrap_or_default());
            (!succeeded).then_some(Failure { rule, premise, values, asked })
        });
        failures.collect()
    }
}

/// A premise that was put, with its first answer.
pub(super) struct Asked {
    pub goal: Rc<dyn AnyGoal>,
    pub answer: Option<Tree>,
}

/// How far a rule got before it failed.
pub(super) struct Failure {
    rule: Rc<About>,
    premise: Option<usize>,
    /// What the premises before that one gave.
    values: Vec<(Tree, Tree)>,
    asked: Option<Asked>,
}

impl<J: Judgment> Rules<J> {
    /// Why nothing can be derived for `input`, which must be so.
    ///
    /// It follows premises that have no derivation, in any judgment, down to the subterm at fault.
    /// A value that does not step is no fault, so the search stops above it.
    pub fn why_not(&self, input: &J::Input) -> WhyNot {
        why_not(Rc::new(Goal { rules: self.clone(), input: input.clone() }))
    }

    /// The rules for this input's constructor that do not apply to it, each with the reason.
    pub fn misses(&self, input: &J::Input) -> Vec<Miss> {
        let goal = Goal { rules: self.clone(), input: input.clone() };
        explained(&goal, &goal.failures())
    }
}

fn why_not(mut goal: Rc<dyn AnyGoal>) -> WhyNot {
    let mut trail: Vec<(Rc<dyn AnyGoal>, usize, Failure)> = Vec::new();
    // Each level searches its subterm again. Past the limit, a larger part takes the blame.
    let (mut nodes, mut circle) = (0, None);
    while trail.len() < limits::GROWN_NESTING {
        let [context, input] = goal.parts().map(|part| weight(part).unwrap_or(limits::GROWN_NODES));
        let size = input.saturating_mul(context.div_ceil(8));
        circle = trail.iter().position(|(earlier, other, _)| *other == size && earlier.is(&*goal));
        nodes += size.min(limits::DRAWN_NODES);
        if circle.is_some() || nodes > limits::DRAWN_NODES {
            break;
        }
        let blame = |failure: Failure| Some((failure.blame()?.1.clone(), failure));
        let Some((next, failure)) = goal.failures().into_iter().find_map(blame) else { break };
        trail.push((std::mem::replace(&mut goal, next), size, failure));
    }
    let circle = circle.map(|start| trail.split_off(start));
    let whole = |goal: &dyn AnyGoal| Vec::from_iter(goal.shape().program);
    let outward = |way, (goal, _, failure): &(Rc<dyn AnyGoal>, usize, Failure)| {
        let lifted = failure.blame().and_then(|(parts, _)| failure.rule.schema().lift(parts, way));
        lifted.unwrap_or_else(|| whole(&**goal))
    };
    let path = trail.iter().rfold(whole(&*goal), outward).into_iter().rev().collect();
    let input = goal.parts()[1].tree();
    if let Some(circle) = circle {
        let rules = Vec::from_iter(circle.iter().take(9).map(|(_, _, it)| it.rule.text.name));
        let more = if circle.len() > rules.len() { " and more" } else { "" };
        let summary = Sentence::default().say("the goal for ").show(input).say(format!(
            " meets itself through {}{more}, and a derivation is finite, so there is none",
            rules.join(", ")
        ));
        return WhyNot { path, summary, misses: Vec::new() };
    }

    let mut failures = goal.failures();
    // A rule that would only step a finished part is not to blame, if any other is.
    if !failures.iter().all(Failure::would_step_a_value) {
        failures.retain(|failure| !failure.would_step_a_value());
    }
    failures.sort_by_key(|failure| failure.premise.is_none());
    let summary = Sentence::default().say("no rule applies to ").show(input);
    let summary = match goal.hint(None) {
        _ if goal.is_value() => summary.say(", which is a value"),
        Some(hint) => hint.0.into_iter().fold(summary.say(": "), Sentence::show),
        None => summary,
    };
    let waiting = trail.iter().rev().find_map(|(goal, _, it)| goal.hint(Some(it.rule.text.name)));
    let summary = match waiting {
        Some(hint) => hint.0.into_iter().fold(summary.say("; "), Sentence::show),
        None => summary,
    };
    WhyNot { path, summary, misses: explained(&*goal, &failures) }
}

fn explained(goal: &dyn AnyGoal, failures: &[Failure]) -> Vec<Miss> {
    let actual = goal.parts().map(|part| part.tree());
    failures.iter().map(|it| Miss { rule: it.rule.text.name, reason: it.reason(&actual) }).collect()
}

impl Failure {
    fn failed_premise(&self) -> Option<&Premise> {
        self.rule.schema().premises.get(self.premise?)
    }

    fn would_step_a_value(&self) -> bool {
        self.asked.as_ref().is_some_and(|asked| asked.answer.is_none() && asked.goal.is_value())
    }

    /// The premise to look into, as it is written and as it was put.
    fn blame(&self) -> Option<(&Parts, &Rc<dyn AnyGoal>)> {
        let Premise::Judgment { parts, .. } = self.failed_premise()? else { return None };
        let Asked { goal, answer } = self.asked.as_ref()?;
        (answer.is_none() && !goal.is_value()).then_some((parts, goal))
    }

    fn reason(&self, actual: &[Tree; 2]) -> Sentence {
        let mut bindings = Bindings::default();
        let values = self.values.iter().map(|(name, value)| (name, value));
        for (pattern, actual) in self.rule.schema().conclusion.iter().zip(actual).chain(values) {
            bindings.bind(pattern, actual);
        }
        let needs = Sentence::default().say("needs ");
        match (self.failed_premise(), &self.asked) {
            (None, _) => match bindings.mismatch {
                Some((pattern, found)) => {
                    needs.show(pattern.clone()).say(" in place of ").show(found.clone())
                }
                None => needs.say("a term of another form"),
            },
            (Some(premise), Some(Asked { goal, answer })) => {
                let needs = needs.show(premise.tree()).say(", but ");
                let [context, input] = goal.parts().map(|part| part.tree());
                match answer {
                    Some(answer) => {
                        needs.show(goal.shape().statement([context, input, answer.clone()]))
                    }
                    None if goal.is_value() => needs.show(input).say(" is a value"),
                    None => needs.say("no rule applies to ").show(input),
                }
            }
            (Some(premise), None) => failed_condition(needs, &premise.tree(), bindings),
        }
    }
}

/// Variables are filled in, since "x is y" would only confuse. Other values are listed.
fn failed_condition(needs: Sentence, condition: &Tree, bindings: Bindings) -> Sentence {
    fn mentions(tree: &Tree, name: &Tree) -> bool {
        tree == name || tree.children().iter().any(|child| mentions(child, name))
    }
    let used = bindings.values.into_iter().filter(|(name, _)| mentions(condition, name));
    let (values, others): (Vec<_>, Vec<_>) =
        used.partition(|(_, value)| matches!(value, Tree::Leaf(Kind::Name, _)));
    let mut sentence = needs.show(Bindings { values, mismatch: None }.fill(condition));
    for (position, (name, value)) in others.into_iter().enumerate() {
        let link = if position == 0 { ", but " } else { " and " };
        sentence = sentence.say(link).show(name.clone()).say(" is ").show(value.clone());
    }
    sentence
}
