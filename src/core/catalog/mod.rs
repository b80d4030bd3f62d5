//! Any language behind one interface, for tools that pick it by name and handle terms as text.

mod bindings;
mod definitions;
mod state;

pub use crate::semantics::{
    ConstructorText, Declaration, FunctionText, JudgmentText, RuleText, SortText, SubsetText,
};
#[doc(hidden)]
pub use bindings::environment;
pub use state::{Move, State, Trace};

use crate::check::Counterexample;
use crate::limits;
use crate::semantics::{Choice, Figure, HeadSteps, JoinedSteps, Judgment, Language, Production};
use crate::semantics::{Definitions, Explained, Family, Finding};
use crate::semantics::{Rules, Steps, TailSteps, Unknown};
use crate::syntax::sort::Value;
use crate::syntax::{Lexicon, ParseError, Sort, Syntax, Tree, parse_each_in};
use std::cell::OnceCell;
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
pub struct Opened(Rc<dyn AnyLanguage>, definitions::Defined);

impl Opened {
    /// Reads a term. In a language that has [abbreviations](Language::abbreviations), definitions
    /// may come first.
    pub fn parse(&self, text: &str) -> Result<State, ParseError> {
        if self.takes_definitions() {
            return self.parse_with_definitions(text);
        }
        self.0.clone().parse(text)
    }

    /// Reads each term of a file, as [`parse_each`](crate::syntax::parse_each) does. If the
    /// language has a use for `;` or `#`, they do not end a term or start a comment. If it has a
    /// store, the whole file is one program.
    pub fn parse_each(&self, text: &str) -> impl Iterator<Item = Result<State, ParseError>> {
        let is_one = self.0.common().has_store && self.lexicon().lexemes(text).next().is_some();
        let (read, each) = match is_one {
            true => (vec![self.parse(text)], ""),
            false if self.takes_definitions() => (self.terms_with_definitions(text), ""),
            false => (Vec::new(), text),
        };
        read.into_iter().chain(parse_each_in(self.lexicon(), each, |text| self.parse(text)))
    }

    /// See [`Language::check_file`].
    pub fn check_file(&self, text: &str) -> Option<Vec<Finding>> {
        self.0.check_file(text)
    }

    pub(crate) fn lexicon(&self) -> &Lexicon {
        &self.0.common().lexicon
    }

    pub(crate) fn family(&self) -> &Family {
        &self.0.common().family
    }

    /// Reads a term of any sort. `None` if the sort has no parser.
    pub(crate) fn read(&self, sort: Sort, text: &str) -> Option<Result<Value, ParseError>> {
        if sort.id == self.0.common().state.id {
            return Some(self.parse(text).map(|state| self.0.copy(state.term())));
        }
        sort.is_readable().then(|| sort.read(text))
    }

    /// Whether the two are states that are [`alike`](Language::alike), or stores that make them so.
    pub(crate) fn are_alike(&self, one: &dyn std::any::Any, other: &dyn std::any::Any) -> bool {
        self.0.are_alike(one, other)
    }

    /// Reads a term of the sort that the named judgment is about, and derives that judgment for
    /// it, in a context if one is given. The tree is that of the term.
    pub fn derive(
        &self,
        judgment: &str,
        text: &str,
        context: Option<&str>,
    ) -> Result<(Tree, Explained), Underived> {
        let Common { name, family, judgments, .. } = self.0.common();
        let unknown = || {
            Unknown::new(&format!("judgment of {name}"), judgment, judgments.iter().map(|it| it.0))
        };
        let rules = family.iter().find(|rules| rules.text().name == judgment);
        let [context_sort, _, _, subject] = rules.ok_or_else(unknown)?.sorts();
        let state = self.parse(text);
        if context.is_none()
            && let Ok(state) = &state
            && let Ok(explained) = state.derive(judgment)
        {
            return Ok((state.tree(), explained));
        }
        let refuse = |cause: &str| Underived::Context(format!("the judgment `{judgment}` {cause}"));
        let context = match context {
            Some(_) if !context_sort.is_readable() => {
                return Err(refuse("has no context that can be written"));
            }
            Some(text) => Some(
                context_sort
                    .read(text)
                    .map_err(|error| Underived::Context(format!("in the context, at {error}")))?,
            ),
            None => None,
        };
        let derive = |term: &dyn std::any::Any| rules?.explain(family, context.as_deref(), term);
        let derived = if subject.id == self.0.common().state.id || !subject.is_readable() {
            let state = state?;
            derive(state.term()).map(|explained| (state.tree(), explained))
        } else {
            let term = subject.read(text)?;
            derive(&*term).map(|explained| ((subject.tree)(&*term), explained))
        };
        derived.ok_or_else(|| refuse("is about terms that cannot be read"))
    }

    /// The language as plain text, for tools that translate it.
    pub fn declaration(&self) -> Declaration {
        let Common { name, family, given, .. } = self.0.common();
        let Definitions { subsets, functions, given: mut standard, sorts, .. } =
            self.0.definitions();
        for (name, function) in &mut standard {
            *function = given.iter().find(|it| it.0 == *name).map_or(function, |it| it.1);
        }
        let sorts =
            Sort::within(sorts.into_iter().chain(family.iter().flat_map(|rules| rules.sorts())));
        let sorts = sorts.iter().filter(|sort| !sort.forms.is_empty()).map(SortText::of).collect();
        let judgments = family.iter().map(|rules| rules.text()).collect();
        Declaration { name, sorts, subsets, functions, given: standard, judgments }
    }

    /// The equations of a function, each with the condition under which it applies, if any.
    pub fn equations(&self, name: &str) -> Result<Vec<(Tree, Option<Tree>)>, Unknown> {
        let definitions = self.0.definitions();
        let functions = || definitions.functions.iter().filter(|it| !it.equations.is_empty());
        let unknown =
            || Unknown::new("function with equations", name, functions().map(|it| it.name));
        Ok(definitions.equations(functions().find(|it| it.name == name).ok_or_else(unknown)?))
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
        &self.0.common().judgments
    }

    /// The rules of every judgment.
    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        self.judgments().iter().flat_map(|(_, figures)| figures)
    }

    /// The rules that a step can use: its judgment's, and those of any that they ask about.
    pub(crate) fn step_rules(&self) -> &[&'static str] {
        let Common { family, step_rules, .. } = self.0.common();
        step_rules.get_or_init(|| {
            let mut others = Vec::from_iter(family.iter().map(|rules| rules.text()));
            let mut rules =
                Vec::from_iter(others.drain(..others.len().min(1)).flat_map(|step| step.rules));
            let asks = |rules: &[RuleText], other: &JudgmentText| {
                let mut premises = rules.iter().flat_map(|rule| rule.premises);
                let name = other.type_name.split('<').next();
                premises.any(|it| it[1..].split_once(':').map(|(head, _)| head.trim()) == name)
            };
            while let Some(asked) = others.iter().position(|other| asks(&rules, other)) {
                rules.extend(others.remove(asked).rules);
            }
            rules.iter().map(|rule| rule.name).collect()
        })
    }

    /// The rules for zero or more steps.
    pub fn closure(&self, definition: Closure) -> Vec<Figure> {
        self.0.closure(definition)
    }
}

trait AnyLanguage {
    fn parse(self: Rc<Self>, text: &str) -> Result<State, ParseError>;
    fn sample(self: Rc<Self>, size: usize, seed: u64) -> Option<State>;
    fn has_abbreviations(&self) -> bool;
    fn check_file(&self, text: &str) -> Option<Vec<Finding>>;
    fn copy(&self, state: &dyn std::any::Any) -> Value;
    fn are_alike(&self, one: &dyn std::any::Any, other: &dyn std::any::Any) -> bool;
    fn grammar(&self) -> Vec<Production>;
    fn common(&self) -> &Common;
    fn definitions(&self) -> Definitions;
    fn closure(&self, definition: Closure) -> Vec<Figure>;
}

/// Why [`Opened::derive`] did not start.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Underived {
    /// The language has no such judgment.
    Judgment(Unknown),
    /// The term cannot be read.
    Term(ParseError),
    /// The context cannot be read, or the judgment has none.
    Context(String),
}

impl From<Unknown> for Underived {
    fn from(unknown: Unknown) -> Underived {
        Underived::Judgment(unknown)
    }
}

impl From<ParseError> for Underived {
    fn from(error: ParseError) -> Underived {
        Underived::Term(error)
    }
}

impl fmt::Display for Underived {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Underived::Judgment(unknown) => unknown.fmt(out),
            Underived::Term(error) => error.fmt(out),
            Underived::Context(cause) => cause.fmt(out),
        }
    }
}

impl std::error::Error for Underived {}

/// The part of an opened language that does not depend on its types.
struct Common {
    name: &'static str,
    state: Sort,
    has_store: bool,
    lexicon: Lexicon,
    family: Family,
    step_rules: OnceCell<Vec<&'static str>>,
    judgments: Vec<(&'static str, Vec<Figure>)>,
    given: &'static [(&'static str, &'static str)],
    /// It has the standard rules, and no bindings.
    is_standard: bool,
}

struct Loaded<L: Language> {
    language: L,
    step: Rules<L::Step>,
    /// What `--env` gave, for a state that is written with no store.
    store: Option<Value>,
    common: Common,
}

fn open<L: Language>(choice: &Choice, env: &[&str]) -> Result<Opened, BadSetup> {
    let mut language: L = choice.apply().map_err(|unknown| BadSetup(unknown.to_string()))?;
    let (mut context, mut store) = (None, None);
    if !env.is_empty() {
        let bindings = bindings::read(env)?;
        context = L::environment(&bindings);
        store = L::store().map(|(sort, _)| bindings::store(sort, &bindings)).transpose()?;
        let taken = bindings::give(language.rule_sets(), &bindings);
        if context.is_none() && store.is_none() && !taken? {
            return Err(BadSetup(format!(
                "{} has no environments, so it takes no bindings",
                L::NAME
            )));
        }
        language = language.linked();
    }
    let step = context.map_or_else(|| language.step().clone(), |it| language.step().under(it));
    let variant = L::variants().into_iter().find(|it| Some(it.name) == choice.variant.as_deref());
    let (sets, state) = (language.rule_sets(), L::State::sort());
    let common = Common {
        name: L::NAME,
        state,
        has_store: L::store().is_some(),
        lexicon: state.vocabulary().lexicon.clone(),
        family: sets.iter().filter_map(|set| set.shared()).collect(),
        step_rules: OnceCell::new(),
        judgments: sets.iter().map(|set| (set.judgment(), set.figures())).collect(),
        given: variant.map_or(&[], |variant| variant.given),
        is_standard: *choice == Choice::default() && env.is_empty(),
    };
    Ok(Opened(Rc::new(Loaded { language, step, store, common }), Rc::default()))
}

impl<L: Language> AnyLanguage for Loaded<L> {
    fn parse(self: Rc<Self>, text: &str) -> Result<State, ParseError> {
        let state = match (&self.store, L::store()) {
            (Some(store), Some((_, with_store))) => with_store(L::parse(text)?, &**store),
            _ => L::parse(text)?,
        };
        Ok(State::new(self, state))
    }

    fn sample(self: Rc<Self>, size: usize, seed: u64) -> Option<State> {
        Some(State::new(self, L::states().sample(size, seed)?))
    }

    fn has_abbreviations(&self) -> bool {
        L::abbreviations().is_some()
    }

    fn check_file(&self, text: &str) -> Option<Vec<Finding>> {
        L::check_file(text)
    }

    fn copy(&self, state: &dyn std::any::Any) -> Value {
        crate::syntax::sort::copy::<L::State>(state).into()
    }

    fn are_alike(&self, one: &dyn std::any::Any, other: &dyn std::any::Any) -> bool {
        let stores = L::store().filter(|(sort, _)| sort.id == one.type_id());
        let Some((_, with_store)) = stores else {
            return one
                .downcast_ref()
                .zip(other.downcast_ref())
                .is_some_and(|(a, b)| L::alike(a, b));
        };
        let Some(state) = L::states().up_to(9).next() else { return false };
        let [a, b] = [one, other].map(|store| with_store(state.clone(), store));
        a != b && L::alike(&a, &b)
    }

    fn grammar(&self) -> Vec<Production> {
        L::grammar()
    }

    fn common(&self) -> &Common {
        &self.common
    }

    fn definitions(&self) -> Definitions {
        L::definitions()
    }

    fn closure(&self, definition: Closure) -> Vec<Figure> {
        match definition {
            Closure::Tail => TailSteps::<L::Step>::figures(L::LETTER),
            Closure::Head => HeadSteps::<L::Step>::figures(L::LETTER),
            Closure::Joined => JoinedSteps::<L::Step>::figures(L::LETTER),
        }
    }
}
