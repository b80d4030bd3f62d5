//! What one line states, and whether that is what a rule asks for.

use super::words::{Piece, squeezed, symbols};
use crate::catalog::Opened;
use crate::semantics::trial::Question;
use crate::semantics::{AnyRules, Explained, JudgmentText};
use crate::syntax::sort::Value;
use crate::syntax::{Kind, Sort, Tree};
use std::collections::BTreeMap;
use std::rc::Rc;

pub(super) const CONTEXT: usize = 0;
pub(super) const INPUT: usize = 1;
pub(super) const OUTPUT: usize = 2;

/// A judgment of the language.
pub(super) struct Relation {
    pub language: Opened,
    pub rules: Rc<dyn AnyRules>,
    pub text: JudgmentText,
    /// The sorts of its parts as they are written. The input has no guessed fields there.
    pub written: [Sort; 3],
    /// The sorts of its parts as the rules have them.
    pub sorts: [Sort; 3],
    pub pieces: Vec<Piece>,
    /// The part that each field of `pieces` is.
    pub fields: Vec<usize>,
}

/// A context, an input or an output, as a line has it.
#[derive(Clone)]
pub(super) enum Part {
    Term(Value),
    /// Its sort has no parser, so it can only be compared with what is printed.
    Text(String),
    /// The judgment does not show it.
    Hidden,
    Hole,
}

#[derive(Clone)]
pub(super) struct Statement {
    pub relation: Rc<Relation>,
    pub parts: [Part; 3],
}

pub(super) fn hole() -> Tree {
    Tree::leaf(Kind::Symbol, "?")
}

impl Relation {
    pub fn new(language: &Opened, rules: &Rc<dyn AnyRules>) -> Relation {
        let (text, [context, input, output, subject]) = (rules.text(), rules.sorts());
        let layout = text.layout.replace("{arrow}", text.arrow);
        let names = ["{context}", "{input}", "{output}"];
        let mut holes = Vec::from_iter((0..3).filter_map(|at| Some((layout.find(names[at])?, at))));
        holes.sort_unstable();
        let (mut pieces, mut done) = (Vec::new(), 0);
        for &(start, part) in &holes {
            pieces.extend(symbols(&layout[done..start]).into_iter().chain([Piece::Field]));
            done = start + names[part].len();
        }
        pieces.extend(symbols(&layout[done..]));
        Relation {
            language: language.clone(),
            rules: rules.clone(),
            text,
            written: [context, subject, output],
            sorts: [context, input, output],
            pieces,
            fields: holes.into_iter().map(|(_, part)| part).collect(),
        }
    }

    pub fn has_guesses(&self) -> bool {
        self.written[INPUT].id != self.sorts[INPUT].id
    }

    /// The tree of a part that a rule has computed.
    pub fn tree(&self, part: usize, value: &Value) -> Tree {
        (self.sorts[part].tree)(&**value)
    }

    /// Whether a written part is one that a rule has computed. A hole may be any.
    pub fn is_same(&self, part: usize, written: &Part, computed: &Value) -> bool {
        let value = match written {
            Part::Term(value) => value,
            Part::Text(text) => {
                let printed = self.tree(part, computed).to_string();
                return squeezed(text).eq_ignore_ascii_case(&squeezed(&printed));
            }
            Part::Hidden | Part::Hole => return true,
        };
        let is_equal = |other: &Value| {
            self.rules.are_equal(&**value, &**other) || self.language.are_alike(&**value, &**other)
        };
        if is_equal(computed) {
            return true;
        }
        let (own, other) = ((self.written[part].tree)(&**value), self.tree(part, computed));
        let printed = other.to_string();
        let read = || self.language.read(self.written[part], &printed)?.ok();
        own.to_string() == printed
            || part == INPUT && self.has_guesses() && read().is_some_and(|it| is_equal(&it))
            || part == CONTEXT
                && self.only_looks_up()
                && entries(&own).is_some_and(|own| Some(own) == entries(&other))
    }

    /// No rule takes its context apart, so neither order nor a hidden entry matters.
    fn only_looks_up(&self) -> bool {
        self.text.rules.iter().all(|rule| !rule.conclusion[CONTEXT].contains('('))
    }
}

/// What a context such as `Bind(Bind(Empty, x, τ), y, τ')` gives each name.
fn entries(mut context: &Tree) -> Option<BTreeMap<&str, &Tree>> {
    let mut entries = BTreeMap::new();
    while let [rest, Tree::Leaf(Kind::Name, x), value] = context.children() {
        entries.entry(x.as_str()).or_insert(value);
        context = rest;
    }
    matches!(context, Tree::Node(_, fields) if fields.is_empty()).then_some(entries)
}

impl Statement {
    pub fn part(&self, part: usize) -> Tree {
        match &self.parts[part] {
            Part::Term(value) => (self.relation.written[part].tree)(&**value),
            Part::Text(text) => Tree::leaf(Kind::Keyword, text),
            Part::Hidden | Part::Hole => hole(),
        }
    }

    pub fn tree(&self) -> Tree {
        self.relation.rules.statement([CONTEXT, INPUT, OUTPUT].map(|part| self.part(part)))
    }

    pub fn has_hole(&self) -> bool {
        self.parts.iter().any(|part| matches!(part, Part::Hole))
    }

    pub fn answers(&self, question: &Question) -> bool {
        self.relation.text.name == question.judgment
            && self.relation.is_same(INPUT, &self.parts[INPUT], &question.input)
            && self.relation.is_same(CONTEXT, &self.parts[CONTEXT], &question.context)
    }

    /// Whether it is the goal, as far as both are filled in.
    pub fn meets(&self, goal: &Statement) -> bool {
        let relation = &self.relation;
        let meets = |part: usize| match (&self.parts[part], &goal.parts[part]) {
            (Part::Term(own), Part::Term(wanted)) if part == INPUT && relation.has_guesses() => {
                relation.language.are_alike(&**own, &**wanted) || self.part(part) == goal.part(part)
            }
            (own, Part::Term(wanted)) => relation.is_same(part, own, wanted),
            (Part::Text(own), Part::Text(wanted)) => squeezed(own) == squeezed(wanted),
            _ => true,
        };
        relation.text.name == goal.relation.text.name && (0..3).all(meets)
    }

    /// With the context and the input that were `asked` for, where it has no terms of its own.
    pub fn completed(&self, asked: Option<&Question>) -> Statement {
        let [usual, empty] = self.relation.rules.contexts();
        let contexts = asked.map(|it| it.context.clone()).into_iter().chain([usual, empty]);
        let input = asked.map(|it| it.input.clone()).filter(|_| !self.relation.has_guesses());
        let mut completed = self.clone();
        let mut complete = |part: usize, values: Vec<Value>| {
            let own = &self.parts[part];
            let is_open = !matches!((own, asked), (Part::Term(_), _) | (Part::Hole, None));
            if is_open
                && let Some(value) =
                    values.into_iter().find(|it| self.relation.is_same(part, own, it))
            {
                completed.parts[part] = Part::Term(value);
            }
        };
        complete(CONTEXT, contexts.collect());
        complete(INPUT, Vec::from_iter(input));
        completed
    }

    /// Its context and its input as it is written, if both are terms.
    pub fn subject(&self) -> Option<[&Value; 2]> {
        match &self.parts {
            [Part::Term(context), Part::Term(subject), _] => Some([context, subject]),
            _ => None,
        }
    }

    /// What a search finds for its context and input.
    pub fn explain(&self) -> Option<Explained> {
        let (completed, Relation { language, rules, .. }) = (self.completed(None), &*self.relation);
        let [context, subject] = completed.subject()?;
        rules.explain(language.family(), Some(&**context), &**subject)
    }
}
