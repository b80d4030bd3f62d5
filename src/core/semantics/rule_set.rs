//! Judgments, and sets of rules as values that can be changed.

use super::any_rules::{AnyRules, Explained};
use super::schema::{About, Shape};
use super::search::Attempt;
use super::{Figure, RuleText, Sentence, Unknown};
use crate::syntax::sort::Value;
use crate::syntax::{Form, Phrase, Sort, Syntax};
use std::any::Any;
use std::cell::Cell;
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

    /// The metavariable for the context, in a rule that does not name it.
    const CONTEXT: &'static str = "gamma";
    /// If its input is a program with a store, the program's position among the fields.
    const PROGRAM: Option<usize> = None;
    /// The patterns of [`is_value`](Self::is_value), where a declaration gives them.
    #[doc(hidden)]
    const VALUES: &'static [&'static str] = &[];

    /// The notation of the functions that its rules call.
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

    /// What a reader asks it about: the input, less any fields that are guessed.
    #[doc(hidden)]
    fn subject() -> Sort {
        Self::Input::sort()
    }

    /// The input that has this [`subject`](Self::subject), with the `next` guesses.
    #[doc(hidden)]
    fn guessing(
        subject: &dyn Any,
        _next: &mut dyn FnMut(Sort) -> Option<Value>,
    ) -> Option<Self::Input> {
        subject.downcast_ref().cloned()
    }

    /// [`Rules::explain`], if this is a [`subject`](Self::subject).
    #[doc(hidden)]
    fn explain(rules: &Rules<Self>, subject: &dyn Any) -> Option<Explained> {
        Some(rules.explain(subject.downcast_ref()?))
    }
}

type Apply<J> = dyn Fn(&mut Attempt<J>, &<J as Judgment>::Context, &<J as Judgment>::Input);

/// One rule, as [`rules!`](crate::rules!) expands it.
pub struct Rule<J: Judgment> {
    pub(super) apply: Box<Apply<J>>,
    pub(super) about: Rc<About>,
}

impl<J: Judgment> Rule<J> {
    /// The conclusion is the text of its context, input and output.
    pub fn new(
        name: &'static str,
        premises: &'static [&'static str],
        conclusion: [&'static str; 3],
        apply: impl Fn(&mut Attempt<J>, &J::Context, &J::Input) + 'static,
    ) -> Rule<J> {
        let about = About::new(RuleText { name, premises, conclusion }, Shape::of::<J>());
        Rule { apply: Box::new(apply), about: Rc::new(about) }
    }

    /// Names the judgment of the next premise that is not the rule's own.
    #[must_use]
    pub fn asking<K: Judgment>(self) -> Rule<J> {
        self.about.others.borrow_mut().push(Shape::of::<K>());
        self
    }

    /// The constructor that the input must have, if the rule's pattern starts with one.
    fn constructor(&self) -> Option<usize> {
        let head = self.about.text.conclusion[1].split('(').next()?.trim();
        J::Input::forms().iter().position(|form| form.name == head)
    }
}

/// The rules of each judgment of a language, for the premises that ask about another.
pub type Family = Rc<[Rc<dyn AnyRules>]>;

/// The rules of a judgment, with the context in which questions are put to them.
#[derive(Clone)]
pub struct Rules<J: Judgment> {
    pub(super) table: Rc<Table<J>>,
    pub(super) family: Family,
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
        self.all.iter().find(|rule| rule.about.text.name == name)
    }
}

impl<J: Judgment> Rules<J> {
    #[doc(hidden)]
    pub fn new(rules: Vec<Rule<J>>) -> Rules<J> {
        let table = Table::new(rules.into_iter().map(Rc::new).collect());
        Rules { table, family: Family::default(), context: J::Context::default() }
    }

    /// The same rules, asked in another context.
    #[must_use]
    pub fn under(&self, context: J::Context) -> Rules<J> {
        Rules { table: self.table.clone(), family: self.family.clone(), context }
    }

    /// The context in which they are asked.
    pub fn context(&self) -> &J::Context {
        &self.context
    }

    /// These rules and `more`. A rule with a name already in use replaces the old one.
    #[must_use]
    pub fn with(&self, more: Rules<J>) -> Rules<J> {
        let kept =
            self.table.all.iter().map(|old| more.table.find(old.about.text.name).unwrap_or(old));
        let added =
            more.table.all.iter().filter(|new| self.table.find(new.about.text.name).is_none());
        self.of(kept.chain(added).cloned().collect())
    }

    /// These rules, with `other` answering their premises about its judgment. A language does this
    /// for all its judgments in [`Language::linked`](super::Language::linked).
    #[must_use]
    pub fn using<K: Judgment>(&self, other: &Rules<K>) -> Rules<J> {
        let mut family = Vec::from_iter(self.family.iter().cloned());
        family.retain(|old| !(&**old as &dyn Any).is::<Rules<K>>());
        family.extend(other.shared());
        Rules { family: family.into(), ..self.clone() }
    }

    /// Other rules in their place, which are also those that another judgment asks about.
    fn of(&self, rules: Vec<Rc<Rule<J>>>) -> Rules<J> {
        let changed = Rules { table: Table::new(rules), ..self.clone() };
        if self.family.is_empty() { changed } else { changed.using(&changed) }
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
        self.table.all.iter().map(|rule| rule.about.text.name).collect()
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
    /// A copy for the other judgments to ask.
    #[doc(hidden)]
    fn shared(&self) -> Option<Rc<dyn AnyRules>> {
        None
    }
    /// Takes the rules of the language's other judgments.
    #[doc(hidden)]
    fn join(&mut self, _family: &Family) {}
    /// Takes a context, if it is of the right type.
    #[doc(hidden)]
    fn set_context(&mut self, _context: &dyn Any) {}
}

impl<J: Judgment> RuleSet for Rules<J> {
    fn judgment(&self) -> &'static str {
        J::NAME
    }

    fn figures(&self) -> Vec<Figure> {
        self.table.all.iter().map(|rule| rule.about.figure()).collect()
    }

    fn remove(&mut self, name: &str) -> bool {
        let present = self.table.find(name).is_some();
        let rest = self.table.all.iter().filter(|rule| rule.about.text.name != name);
        *self = self.of(rest.cloned().collect());
        present
    }

    fn counters(&self) -> Vec<(&'static str, Rc<Cell<u64>>)> {
        self.table.all.iter().map(|rule| (rule.about.text.name, rule.about.fired.clone())).collect()
    }

    fn shared(&self) -> Option<Rc<dyn AnyRules>> {
        Some(Rc::new(Rules { family: Family::default(), ..self.clone() }))
    }

    fn join(&mut self, family: &Family) {
        self.family = family.clone();
    }

    fn set_context(&mut self, context: &dyn Any) {
        if let Some(context) = context.downcast_ref::<J::Context>() {
            self.context = context.clone();
        }
    }
}
