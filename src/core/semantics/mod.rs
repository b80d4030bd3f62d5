//! Rules, derivations, runs and reduction graphs, for any language.
//!
//! A [`Judgment`] says what is related to what, and [`rules!`](crate::rules!) defines it. Every
//! rule is tried on every goal, so a judgment is a relation: whether it is also a function is
//! something for a chapter to prove.

mod abbreviations;
mod any_rules;
mod clash;
mod closure;
mod closure_lemmas;
mod declaration;
mod derivation;
mod figure;
mod finding;
mod fuel;
pub mod functions;
mod graph;
mod infer;
mod language;
mod macros;
#[doc(hidden)]
pub mod matching;
mod premises;
mod rule_set;
mod run;
mod schema;
mod schema_text;
mod search;
pub(crate) mod trial;
mod unify;
mod watch;
mod why_not;

pub use abbreviations::Abbreviations;
pub use any_rules::Explained;
pub use closure::{HeadSteps, JoinedSteps, Steps, TailSteps};
pub use declaration::{
    ConstructorText, Declaration, FunctionText, JudgmentText, RuleText, SortText, SubsetText,
};
pub use derivation::{Derivation, Invalid};
pub use figure::{Figure, ProofTree};
pub use finding::{Finding, Ruling};
pub use fuel::{OutOfFuel, run_out, watching_fuel, within_fuel};
pub use graph::{Edge, Graph};
pub use infer::Guessed;
pub use language::{Choice, Language, Production, Unknown, Variant};
pub use rule_set::{Judgment, RuleSet, Rules};
pub use run::{Outcome, Path, Run};
pub use why_not::{Miss, Sentence, WhyNot};

pub(crate) use {any_rules::AnyRules, rule_set::Family};
#[doc(hidden)]
pub use {declaration::Definitions, premises::Asks, rule_set::Rule, search::Attempt};
