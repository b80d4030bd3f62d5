//! Rules, derivations, runs and reduction graphs, for any language.
//!
//! A [`Judgment`] says what is related to what, and [`rules!`](crate::rules!) defines it. Every
//! rule is tried on every goal, so a judgment is a relation: whether it is also a function is
//! something for a chapter to prove.

mod closure;
mod closure_lemmas;
mod derivation;
mod figure;
mod fuel;
mod graph;
mod language;
#[doc(hidden)]
pub mod matching;
mod rule_mistakes;
mod rule_set;
mod rules_macro;
mod run;
mod schema;
mod schema_text;
mod search;
mod why_not;

pub use closure::{HeadSteps, JoinedSteps, Steps, TailSteps};
pub use derivation::{Derivation, Invalid};
pub use figure::{Figure, ProofTree};
pub use fuel::{OutOfFuel, run_out, watching_fuel};
pub use graph::{Edge, Graph};
pub use language::{Choice, Language, Production, Unknown, Variant};
pub use rule_set::{Judgment, RuleSet, Rules};
pub use run::{Outcome, Path, Run};
pub use why_not::{Miss, Sentence, WhyNot};

#[doc(hidden)]
pub use {rule_set::Rule, search::Attempt};
