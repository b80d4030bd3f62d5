//! Judgments, and sets of rules as values that can be changed.

use super::schema::Schema;
use super::search::Attempt;
use super::{Figure, Sentence, Unknown};
use crate::syntax::{Form, Phrase, Syntax};
use std::cell::{Cell, OnceCell};
use std::rc::Rc;

/// A form of statement that rules can derive, such as `Γ ⊢ e → e'`. It is read as a question:
/// given this context and this input, which outputs are there?
pub trait Judgment: Clone + 'static {
    /// What stands left of `⊢`, or `()`.
    type Context: Phrase + Default;
    /// What the judgment is about.
    type Input: Phrase;
    /// What it yields, or `()` if it merely holds.
    type Output: Phrase;

    /// Its name for `derive --judgment`: `step`, `big`, `ok` or `type`.
    const NAME: &'static str;
    /// The symbol between input and output.
    const ARROW: &'static str = "→";
    /// How it is written, from `{context}`, `{input}`, `{arrow}` and `{output}`.
    const LAYOUT: &'static str = "{input} {arrow} {output}";
    /// Whether a step can copy a subterm, as substitution does. A few such steps can make a term
    /// too large to walk, so even the shortest runs are held to the limits on growth.
    const COPIES: bool = false;

    /// The notation of the functions that its rules call, and of types inside its terms.
    fn notation() -> Vec<&'static [Form]> {
        Vec::new()
    }

    /// For a step relation, whether this is a value: a proper place for a run to end.
    fn is_value(_input: &Self::Input) -> bool {
        false
    }

    /// What a teacher would add to "no rule applies to this".
    fn hint(_input: &Self::Input) -> Option<Sentence> {
        None
    }

    /// What a teacher would add when the named rule waits for a stuck part of this input.
    fn waiting_hint(_rule: &str, _input: &Self::Input) -> Option<Sentence> {
        None
    }
}

type Apply<J> = dyn Fn(&mut Attempt<J>, &<J as Judgment>::Context, &<J as Judgment>::Input);

/// One rule, as [`rules!`](crate::rules!) expands it.
pub struct Rule<J: Judgment> {
    pub(super) name: &'static str,
    pub(super) apply: Box<Apply<J>>,
    pub(super) fired: Rc<Cell<u64>>,
    premises: &'static [&'static str],
    conclusion: [&'static str; 3],
    schema: OnceCell<Schema>,
}

impl<J: Judgment> Rule<J> {
    /// The conclusion is the text of its context, input and output.
    pub fn new(
        name: &'static str,
        premises: &'static [&'static str],
        conclusion: [&'static str; 3],
        apply: impl Fn(&mut Attempt<J>, &J::Context, &J::Input) + 'static,
    ) -> Rule<J> {
        let (fired, schema) = Default::default();
        Rule { name, apply: Box::new(apply), fired, premises, conclusion, schema }
    }

    pub(super) fn schema(&self) -> &Schema {
        self.schema.get_or_init(|| Schema::read::<J>(self.premises, self.conclusion))
    }

    /// The constructor that the input must have, if the rule's pattern starts with one.
    fn constructor(&self) -> Option<usize> {
        let head = self.conclusion[1].split('(').next()?.trim();
        J::Input::forms().iter().position(|form| form.name == head)
    }
}

/// The rules of a judgment, with the context in which questions are put to them.
#[derive(Clone)]
pub struct Rules<J: Judgment> {
    pub(super) table: Rc<Table<J>>,
    pub(super) context: J::Context,
}

pub(super) struct Table<J: Judgment> {
    pub all: Vec<Rc<Rule<J>>>,
    by_constructor: Vec<Vec<Rc<Rule<J>>>>,
}

impl<J: Judgment> Table<J> {
    fn new(all: Vec<Rc<Rule<J>>>) -> Rc<Table<J>> {
        let suited_to = |constructor| {
            let suits = |rule: &&Rc<Rule<J>>| rule.constructor().is_none_or(|c| c == constructor);
            all.iter().filter(suits).cloned().collect()
        };
        let by_constructor = (0..J::Input::forms().len()).map(suited_to).collect();
        Rc::new(Table { all, by_constructor })
    }

    /// The rules, in order, less those whose pattern starts with another constructor.
    #[inline]
    pub fn candidates(&self, input: &J::Input) -> &[Rc<Rule<J>>] {
        input.constructor().and_then(|c| self.by_constructor.get(c)).unwrap_or(&self.all)
    }

    pub fn find(&self, name: &str) -> Option<&Rc<Rule<J>>> {
        self.all.iter().find(|rule| rule.name == name)
    }
}

impl<J: Judgment> Rules<J> {
    #[doc(hidden)]
    #[track_caller]
    pub fn new(rules: Vec<Rule<J>>) -> Rules<J> {
        for (position, Rule { name, .. }) in rules.iter().enumerate() {
            let repeated = rules[..position].iter().any(|earlier| earlier.name == *name);
            assert!(!repeated, "two rules are called {name}: give each its own name");
        }
        let table = Table::new(rules.into_iter().map(Rc::new).collect());
        Rules { table, context: J::Context::default() }
    }

    /// The same rules, asked in another context.
    #[must_use]
    pub fn under(&self, context: J::Context) -> Rules<J> {
        Rules { table: self.table.clone(), context }
    }

    /// The context in which they are asked.
    pub fn context(&self) -> &J::Context {
        &self.context
    }

    /// These rules and `more`. A rule with a name already in use replaces the old one.
    #[must_use]
    pub fn with(&self, more: Rules<J>) -> Rules<J> {
        let kept = self.table.all.iter().map(|old| more.table.find(old.name).unwrap_or(old));
        let added = more.table.all.iter().filter(|new| self.table.find(new.name).is_none());
        let table = Table::new(kept.chain(added).cloned().collect());
        Rules { table, context: self.context.clone() }
    }

    /// These rules but one.
    ///
    /// # Panics
    /// If there is no such rule. A name that a user typed goes through [`Choice`](super::Choice).
    #[must_use]
    #[track_caller]
    pub fn without(&self, name: &str) -> Rules<J> {
        let mut rest = self.clone();
        assert!(rest.remove(name), "{}", Unknown::new("rule", name, self.names()));
        rest
    }

    /// The names of the rules, in order.
    pub fn names(&self) -> Vec<&'static str> {
        self.table.all.iter().map(|rule| rule.name).collect()
    }
}

/// [`Rules`] of any judgment.
pub trait RuleSet {
    /// The judgment's [`NAME`](Judgment::NAME).
    fn judgment(&self) -> &'static str;
    /// Each rule, as the book draws it.
    fn figures(&self) -> Vec<Figure>;
    /// Drops a rule, and says whether it was there.
    fn remove(&mut self, name: &str) -> bool;
    /// Each rule's name, and the count of the conclusions it has drawn.
    #[doc(hidden)]
    fn counters(&self) -> Vec<(&'static str, Rc<Cell<u64>>)>;
}

impl<J: Judgment> RuleSet for Rules<J> {
    fn judgment(&self) -> &'static str {
        J::NAME
    }

    fn figures(&self) -> Vec<Figure> {
        self.table.all.iter().map(|rule| rule.schema().figure::<J>(rule.name)).collect()
    }

    fn remove(&mut self, name: &str) -> bool {
        let present = self.table.find(name).is_some();
        let rest = self.table.all.iter().filter(|rule| rule.name != name);
        self.table = Table::new(rest.cloned().collect());
        present
    }

    fn counters(&self) -> Vec<(&'static str, Rc<Cell<u64>>)> {
        self.table.all.iter().map(|rule| (rule.name, rule.fired.clone())).collect()
    }
}
