//! Any language behind one interface, for tools that pick it by name and handle terms as text.

mod bindings;
mod declaration;
mod state;

pub use declaration::*;
pub use state::{Move, State, Trace};

use crate::check::Counterexample;
use crate::limits;
use crate::semantics::{Choice, Figure, HeadSteps, JoinedSteps, Judgment, Language, Production};
use crate::semantics::{Rules, Steps, TailSteps, Unknown};
use crate::syntax::ParseError;
use std::fmt;
use std::rc::Rc;

/// A choice of rules or an environment that makes no sense for the language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BadSetup(String);

impl fmt::Display for BadSetup {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for BadSetup {}

/// A language that can be opened.
#[derive(Clone, Copy)]
pub struct Listing {
    /// Its name on the command line.
    pub name: &'static str,
    /// What it is, in a few words.
    pub about: &'static str,
    /// Its step arrow.
    pub arrow: &'static str,
    /// The `--env` bindings under which its claims are checked.
    pub checked_under: &'static [&'static str],
    variants: fn() -> Vec<(&'static str, &'static str)>,
    open: fn(&Choice, &[&str]) -> Result<Opened, BadSetup>,
}

impl Listing {
    /// The listing of any language, whether or not it is one of the book's.
    pub const fn of<L: Language>() -> Listing {
        Listing {
            name: L::NAME,
            about: L::ABOUT,
            arrow: L::Step::ARROW,
            checked_under: L::CHECKED_UNDER,
            variants: || {
                L::variants().iter().map(|variant| (variant.name, variant.about)).collect()
            },
            open: open::<L>,
        }
    }

    /// The one of `languages` that has this name.
    pub fn among<'a>(languages: &'a [Listing], name: &str) -> Result<&'a Listing, Unknown> {
        let unknown = || Unknown::new("language", name, languages.iter().map(|it| it.name));
        languages.iter().find(|language| language.name == name).ok_or_else(unknown)
    }

    /// The name and description of each variant.
    pub fn variants(&self) -> Vec<(&'static str, &'static str)> {
        (self.variants)()
    }

    /// The language with the chosen rules, under bindings such as `x=1/2`.
    pub fn open(&self, choice: &Choice, env: &[impl AsRef<str>]) -> Result<Opened, BadSetup> {
        (self.open)(choice, &env.iter().map(AsRef::as_ref).collect::<Vec<_>>())
    }

    /// The language with its standard rules and no bindings.
    pub fn standard(&self) -> Opened {
        (self.open)(&Choice::default(), &[]).expect("the default choice names nothing")
    }

    /// The ways to break it on purpose: each variant, then each rule dropped.
    pub fn breakages(&self) -> Vec<Choice> {
        let variants = self.variants().into_iter().map(|(name, _)| Choice::default().variant(name));
        let standard = self.standard();
        variants
            .chain(standard.figures().map(|rule| Choice::default().without(rule.name)))
            .collect()
    }

    /// The run of a counterexample's term, if it is a term that the parser reads.
    pub fn trace_of(&self, choice: &Choice, counterexample: &Counterexample) -> Option<Trace> {
        let opened = self.open(choice, &counterexample.bindings(self.checked_under)).ok()?;
        Some(opened.parse(&counterexample.term).ok()?.run(limits::SHOWN_STEPS))
    }
}

/// One of the three definitions of "zero or more steps".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closure {
    /// See [`TailSteps`].
    Tail,
    /// See [`HeadSteps`].
    Head,
    /// See [`JoinedSteps`].
    Joined,
}

/// A language with its rules and environment chosen.
#[derive(Clone)]
pub struct Opened(Rc<dyn AnyLanguage>);

impl Opened {
    /// Reads a term.
    pub fn parse(&self, text: &str) -> Result<State, ParseError> {
        self.0.clone().parse(text)
    }

    /// A random state of this size, if there is one.
    pub fn sample(&self, size: usize, seed: u64) -> Option<State> {
        self.0.clone().sample(size, seed)
    }

    /// Its grammar.
    pub fn grammar(&self) -> Vec<Production> {
        self.0.grammar()
    }

    /// Each judgment's name, with its rules.
    pub fn judgments(&self) -> &[(&'static str, Vec<Figure>)] {
        self.0.judgments()
    }

    /// The rules of every judgment.
    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        self.judgments().iter().flat_map(|(_, figures)| figures)
    }

    /// The rules for zero or more steps.
    pub fn closure(&self, definition: Closure) -> Vec<Figure> {
        self.0.closure(definition)
    }
}

trait AnyLanguage {
    fn parse(self: Rc<Self>, text: &str) -> Result<State, ParseError>;
    fn sample(self: Rc<Self>, size: usize, seed: u64) -> Option<State>;
    fn grammar(&self) -> Vec<Production>;
    fn judgments(&self) -> &[(&'static str, Vec<Figure>)];
    fn closure(&self, definition: Closure) -> Vec<Figure>;
}

struct Loaded<L: Language> {
    language: L,
    step: Rules<L::Step>,
    judgments: Vec<(&'static str, Vec<Figure>)>,
}

fn open<L: Language>(choice: &Choice, env: &[&str]) -> Result<Opened, BadSetup> {
    let mut language: L = choice.apply().map_err(|unknown| BadSetup(unknown.to_string()))?;
    let mut step = language.step().clone();
    if !env.is_empty() {
        let none = || BadSetup(format!("{} has no environments, so it takes no bindings", L::NAME));
        step = step.under(L::environment(&bindings::read(env)?).ok_or_else(none)?);
    }
    let judgments =
        language.rule_sets().iter().map(|set| (set.judgment(), set.figures())).collect();
    Ok(Opened(Rc::new(Loaded { language, step, judgments })))
}

impl<L: Language> AnyLanguage for Loaded<L> {
    fn parse(self: Rc<Self>, text: &str) -> Result<State, ParseError> {
        Ok(State::new(self, L::parse(text)?))
    }

    fn sample(self: Rc<Self>, size: usize, seed: u64) -> Option<State> {
        Some(State::new(self, L::states().sample(size, seed)?))
    }

    fn grammar(&self) -> Vec<Production> {
        L::grammar()
    }

    fn judgments(&self) -> &[(&'static str, Vec<Figure>)] {
        &self.judgments
    }

    fn closure(&self, definition: Closure) -> Vec<Figure> {
        match definition {
            Closure::Tail => TailSteps::<L::Step>::figures(L::LETTER),
            Closure::Head => HeadSteps::<L::Step>::figures(L::LETTER),
            Closure::Joined => JoinedSteps::<L::Step>::figures(L::LETTER),
        }
    }
}
