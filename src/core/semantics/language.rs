//! What a language provides, and choosing a variant of it.

use super::schema_text::Reader;
use super::{Abbreviations, Definitions, Finding, Judgment, ProofTree, RuleSet, Rules, WhyNot};
use crate::syntax::{Form, Kind, Name, ParseError, Phrase, Sort, Space, Syntax, Tree};
use num_rational::BigRational;
use std::any::Any;
use std::fmt;

/// A language: its terms, and a value that holds its rule sets. Implementing this is all that the
/// commands, the checker and the book's directives need.
pub trait Language: Sized + 'static {
    /// Its name on the command line, which is also its folder in the book.
    const NAME: &'static str;
    /// What it is, in a few words.
    const ABOUT: &'static str;
    /// The metavariable for its states.
    const LETTER: &'static str = "e";
    /// The `--env` bindings under which its claims are checked.
    const CHECKED_UNDER: &'static [&'static str] = &[];

    /// What steps: a term, or the state of a machine.
    type State: Phrase;
    /// The step relation.
    type Step: Judgment<Input = Self::State, Output = Self::State>;

    /// The rules as the book gives them.
    fn standard() -> Self;

    /// The small-step rules.
    fn step(&self) -> &Rules<Self::Step>;

    /// Every rule set, the small-step one first.
    fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet>;

    /// Reads a state.
    fn parse(text: &str) -> Result<Self::State, ParseError>;

    /// States of every form, on which the tools are tested.
    fn states() -> Space<Self::State>;

    /// The grammar that its page shows.
    fn grammar() -> Vec<Production> {
        vec![Production::of::<Self::State>(Self::LETTER)]
    }

    /// Named changes to the standard rules.
    fn variants() -> Vec<Variant<Self>> {
        Vec::new()
    }

    /// The context for steps that `--env` asks for, or `None` if the language has no environments.
    fn environment(_bindings: &[(Name, BigRational)]) -> Option<<Self::Step as Judgment>::Context> {
        None
    }

    /// Derives a judgment other than `step`, usually by [`Rules::explain`]. `None` if there is no
    /// judgment of that name.
    fn derive(
        &self,
        _judgment: &str,
        _state: &Self::State,
    ) -> Option<Result<Vec<ProofTree>, WhyNot>> {
        None
    }

    /// Whether two states differ at most in the names of bound variables.
    fn alike(one: &Self::State, other: &Self::State) -> bool {
        one == other
    }

    /// `e[x := v]`, as its rules work it out, or `None` if the language has no substitution. With
    /// it, a hand-written sequence may leave a substitution pending.
    fn substituted(&self, _e: &Self::State, _x: &Name, _v: &Self::State) -> Option<Self::State> {
        None
    }

    /// What a run that ends in this state reports. A machine gives the number on its stack.
    fn result(state: &Self::State) -> Tree {
        state.tree()
    }

    /// With these, a reader may write `let NAME = TERM` before a term.
    fn abbreviations() -> Option<Abbreviations<Self::State>> {
        None
    }

    /// Whether the standard rules lead from one state to the other, for a language that can tell
    /// without trying every path. It takes the nodes that it visits off `work`. `None` if it
    /// cannot tell.
    fn leads(_from: &Self::State, _to: &Self::State, _work: &mut usize) -> Option<bool> {
        None
    }

    /// Checks a text in a format of the language's own, which `verify` then takes besides
    /// sequences. `None` if the text is not in that format.
    fn check_file(_text: &str) -> Option<Vec<Finding>> {
        None
    }

    /// For a machine, each stack of a state with its label, top first.
    fn stacks(_state: &Self::State) -> Vec<(&'static str, Vec<Tree>)> {
        Vec::new()
    }

    /// The store of a state that has one: its sort, and how to give a state another if it has none.
    #[doc(hidden)]
    fn store() -> Option<(Sort, WithStore<Self::State>)> {
        None
    }

    /// Its subsets and functions.
    #[doc(hidden)]
    fn definitions() -> Definitions {
        Definitions::default()
    }

    /// Has each judgment answer its premises about another by that one's rules as they are now.
    /// Call this after changing a field on which another depends. A variant needs no such call.
    #[must_use]
    fn linked(mut self) -> Self {
        link(self.rule_sets());
        self
    }

    /// The language with one of its variants applied.
    fn variant(name: &str) -> Result<Self, Unknown> {
        Choice::default().variant(name).apply()
    }
}

type WithStore<State> = fn(State, &dyn Any) -> State;

fn link(mut sets: Vec<&mut dyn RuleSet>) {
    let family = sets.iter().filter_map(|set| set.shared()).collect();
    sets.iter_mut().for_each(|set| set.join(&family));
}

/// One line of a grammar: `e ::= … | …`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Production {
    /// The metavariable on the left.
    pub letter: Tree,
    /// The forms on the right.
    pub alternatives: Vec<Tree>,
}

impl Production {
    /// `letter ::= alternatives`
    pub fn new(letter: &str, alternatives: Vec<Tree>) -> Production {
        Production { letter: Tree::leaf(Kind::Meta, letter), alternatives }
    }

    /// Every constructor of `T`.
    pub fn of<T: Syntax>(letter: &str) -> Production {
        let meta = |name: &&str| Tree::leaf(Kind::Meta, name);
        let general =
            |form: &'static Form| Tree::Node(form, form.fields.iter().map(meta).collect());
        Production { letter: meta(&letter), alternatives: T::forms().iter().map(general).collect() }
    }

    /// The members of `T` that fit one of the patterns.
    #[doc(hidden)]
    pub fn subset<T: Syntax>(letter: &str, patterns: &[&str]) -> Production {
        let reader = Reader::new(Sort::within([T::sort()]).iter().map(|sort| sort.forms));
        Production::new(letter, patterns.iter().map(|pattern| reader.read(pattern)).collect())
    }

    /// Only the constructors with these names.
    #[must_use]
    pub fn only(mut self, names: &[&str]) -> Production {
        self.alternatives.retain(|tree| names.iter().any(|name| tree.is(name)));
        self
    }
}

/// A language with some rules dropped, added or replaced.
pub struct Variant<L> {
    pub(crate) name: &'static str,
    pub(crate) about: &'static str,
    change: fn(&mut L),
    pub(crate) given: &'static [(&'static str, &'static str)],
}

impl<L> Variant<L> {
    /// `about` is one sentence that says what `change` does.
    pub fn new(name: &'static str, about: &'static str, change: fn(&mut L)) -> Variant<L> {
        Variant { name, about, change, given: &[] }
    }

    /// Says which functions it puts in place of the standard ones.
    #[doc(hidden)]
    pub fn giving(self, given: &'static [(&'static str, &'static str)]) -> Variant<L> {
        Variant { given, ..self }
    }
}

/// Which rules to use: the standard ones, unless a variant is named or rules are dropped.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Choice {
    /// The variant to start from.
    pub variant: Option<String>,
    /// The rules to drop.
    pub without: Vec<String>,
}

impl Choice {
    /// Starts from a variant.
    #[must_use]
    pub fn variant(self, name: &str) -> Choice {
        Choice { variant: Some(name.to_owned()), ..self }
    }

    /// Drops one more rule.
    #[must_use]
    pub fn without(mut self, rule: &str) -> Choice {
        self.without.push(rule.to_owned());
        self
    }

    /// The chosen rules of a language.
    pub fn apply<L: Language>(&self) -> Result<L, Unknown> {
        let mut language = L::standard();
        if let Some(name) = &self.variant {
            let variants = L::variants();
            let unknown = || {
                Unknown::new(
                    &format!("variant of {}", L::NAME),
                    name,
                    variants.iter().map(|v| v.name),
                )
            };
            (variants.iter().find(|variant| variant.name == name).ok_or_else(unknown)?.change)(
                &mut language,
            );
        }
        let mut sets = language.rule_sets();
        let known: Vec<&str> =
            sets.iter().flat_map(|set| set.counters()).map(|(name, _)| name).collect();
        for name in &self.without {
            if !known.contains(&name.as_str()) {
                return Err(Unknown::new(&format!("rule of {}", L::NAME), name, known));
            }
            for set in &mut sets {
                set.remove(name);
            }
        }
        Ok(language.linked())
    }
}

/// A name that is not among the known ones. It displays with the likeliest correction.
#[derive(Clone, PartialEq, Eq)]
pub struct Unknown(String);

impl Unknown {
    /// `what` is the kind of thing that was asked for, such as "language".
    pub fn new<'a>(what: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Unknown {
        let known: Vec<&str> = known.into_iter().collect();
        let typed: String = name.to_lowercase().chars().take(80).collect();
        let likeness = |other: &str| {
            let other = other.to_lowercase();
            let ending = other.rsplit('/').next().unwrap_or_default();
            let alike = |text: &str| strsim::normalized_damerau_levenshtein(&typed, text);
            alike(&other).max(alike(ending) * 0.99)
        };
        let nearest = known.iter().rev().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        let advice = match nearest {
            None => "there are none".to_owned(),
            Some(near) if likeness(near) >= 0.5 => format!("did you mean `{near}`?"),
            Some(_) if known.len() > 30 => format!("they have names such as `{}`", known[0]),
            Some(_) => format!("choose from {}", known.join(", ")),
        };
        let shown: String =
            name.chars().take(80).map(|c| if c.is_control() { ' ' } else { c }).collect();
        Unknown(format!("no {what} is called `{shown}`; {advice}"))
    }
}

impl fmt::Display for Unknown {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl fmt::Debug for Unknown {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for Unknown {}
