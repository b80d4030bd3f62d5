//! Explaining a failure: which subterm, which rules came close, and which premise failed.

use super::rule_set::Rule;
use super::schema::{Bindings, Premise, statement};
use super::search::{Question, Search, Want};
use super::{Judgment, Rules};
use crate::limits;
use crate::syntax::{Kind, Syntax, Tree, weight};
use std::fmt;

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

impl Miss {
    #[doc(hidden)]
    pub fn new(rule: &'static str, reason: Sentence) -> Miss {
        Miss { rule, reason }
    }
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

/// How far a rule got before it failed.
struct Failure<'a, J: Judgment> {
    rule: &'a Rule<J>,
    premise: Option<usize>,
    /// The last question that it put.
    question: Option<Question<J>>,
}

impl<J: Judgment> Rules<J> {
    /// Why nothing can be derived for `input`, which must be so.
    ///
    /// It follows premises that have no derivation down to the subterm at fault. A value that
    /// does not step is no fault, so the search stops above it.
    pub fn why_not(&self, input: &J::Input) -> WhyNot {
        let (mut rules, mut input, mut path) = (self.clone(), input.clone(), Vec::new());
        let (mut is_subterm, mut waiting) = (true, None);
        // Each level searches its subterm again. Past the limit, a larger part takes the blame.
        let mut nodes = 0;
        for _ in 0..limits::GROWN_NESTING {
            let size = |term: &dyn Syntax| weight(term).unwrap_or(limits::GROWN_NODES);
            nodes += size(&input)
                .saturating_mul(size(&rules.context).div_ceil(8))
                .min(limits::DRAWN_NODES);
            if nodes > limits::DRAWN_NODES {
                break;
            }
            let blame = |failure: Failure<J>| Some((failure.rule.name, failure.blame()?));
            let Some((rule, (question, way))) = rules.failures(&input).into_iter().find_map(blame)
            else {
                break;
            };
            waiting = J::waiting_hint(rule, &input).or(waiting);
            is_subterm &= way.is_some();
            path.extend(way.filter(|_| is_subterm).into_iter().flatten());
            (rules, input) = (rules.under(question.context), question.input);
        }
        let mut failures = rules.failures(&input);
        // A rule that would only step a finished part is not to blame, if any other is.
        if !failures.iter().all(Failure::would_step_a_value) {
            failures.retain(|failure| !failure.would_step_a_value());
        }
        failures.sort_by_key(|failure| failure.premise.is_none());
        let misses = rules.explained(&input, failures);
        let summary = Sentence::default().say("no rule applies to ").show(input.tree());
        let summary = match J::hint(&input) {
            _ if J::is_value(&input) => summary.say(", which is a value"),
            Some(hint) => hint.0.into_iter().fold(summary.say(": "), Sentence::show),
            None => summary,
        };
        let summary = match waiting {
            Some(hint) => hint.0.into_iter().fold(summary.say("; "), Sentence::show),
            None => summary,
        };
        WhyNot { path, summary, misses }
    }

    /// The rules for this input's constructor that do not apply to it, each with the reason.
    pub fn misses(&self, input: &J::Input) -> Vec<Miss> {
        self.explained(input, self.failures(input))
    }

    fn explained(&self, input: &J::Input, failures: Vec<Failure<J>>) -> Vec<Miss> {
        let actual = [self.context.tree(), input.tree()];
        let miss =
            |failure: Failure<J>| Miss { rule: failure.rule.name, reason: failure.reason(&actual) };
        failures.into_iter().map(miss).collect()
    }

    fn failures(&self, input: &J::Input) -> Vec<Failure<'_, J>> {
        let search = Search::new(self, Want::Outputs);
        let candidates = self.table.candidates(input).iter();
        candidates
            .filter_map(|rule| {
                let mut attempt = search.recorded(rule);
                (rule.apply)(&mut attempt, &self.context, input);
                let (premise, question) = (attempt.reached.checked_sub(1), attempt.asked.pop());
                attempt.answers.is_empty().then_some(Failure { rule, premise, question })
            })
            .collect()
    }
}

impl<J: Judgment> Failure<'_, J> {
    fn failed_premise(&self) -> Option<&Premise> {
        self.rule.schema().premises.get(self.premise?)
    }

    fn would_step_a_value(&self) -> bool {
        let at_a_value =
            |asked: &Question<J>| asked.answers.is_empty() && J::is_value(&asked.input);
        matches!(self.failed_premise(), Some(Premise::Judgment(_)))
            && self.question.as_ref().is_some_and(at_a_value)
    }

    /// The premise to look into, and where its term sits.
    fn blame(self) -> Option<(Question<J>, Option<Vec<usize>>)> {
        let Premise::Judgment(parts) = self.failed_premise()? else { return None };
        let way = self.rule.schema().path_to(parts);
        let question = self.question?;
        (question.answers.is_empty() && !J::is_value(&question.input)).then_some((question, way))
    }

    /// The output of the last judgment before a failed condition, with the pattern that it met.
    fn last_answer(&self) -> Option<(&Tree, Tree)> {
        let Premise::Condition(_) = self.failed_premise()? else { return None };
        let [only] = &self.question.as_ref()?.answers[..] else { return None };
        let mut earlier = self.rule.schema().premises[..self.premise?].iter().rev();
        earlier.find_map(|premise| match premise {
            Premise::Judgment([_, _, pattern]) => Some((pattern, only.output.tree())),
            Premise::Condition(_) => None,
        })
    }

    fn reason(&self, actual: &[Tree; 2]) -> Sentence {
        let answer = self.last_answer();
        let mut bindings = Bindings::default();
        for (pattern, actual) in self.rule.schema().conclusion.iter().zip(actual) {
            bindings.bind(pattern, actual);
        }
        if let Some((pattern, output)) = &answer {
            bindings.bind(pattern, output);
        }
        let needs = Sentence::default().say("needs ");
        match (self.failed_premise(), &self.question) {
            (None, _) => match bindings.mismatch {
                Some((pattern, found)) => {
                    needs.show(pattern.clone()).say(" in place of ").show(found.clone())
                }
                None => needs.say("a term of another form"),
            },
            (Some(premise @ Premise::Judgment(_)), Some(question)) => {
                let needs = needs.show(premise.tree::<J>()).say(", but ");
                let (context, input) = (question.context.tree(), question.input.tree());
                match question.answers.first() {
                    Some(answer) => {
                        needs.show(statement::<J>([context, input, answer.output.tree()]))
                    }
                    None if J::is_value(&question.input) => needs.show(input).say(" is a value"),
                    None => needs.say("no rule applies to ").show(input),
                }
            }
            (Some(premise), _) => failed_condition(needs, &premise.tree::<J>(), bindings),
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
