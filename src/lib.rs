//! The reference implementation behind *Stepbook*, a book on operational semantics in which
//! every lemma and theorem runs.
//!
//! ```
//! use stepbook::lang::expr::{Semantics, parse};
//! use stepbook::prelude::*;
//!
//! let run = Semantics::standard().step.run(&parse("(1 + 2) * 4")?);
//! assert_eq!(run.outcome, Outcome::Value);
//! assert_eq!(run.path.end().to_string(), "12");
//! # Ok::<(), ParseError>(())
//! ```
//!
//! Each module uses only those above it:
//!
//! | Module | Job |
//! |---|---|
//! | [`syntax`](mod@syntax) | Declaring, printing, parsing and enumerating terms. |
//! | [`semantics`] | Rules, derivations, runs and reduction graphs. It knows no language. |
//! | [`check`] | Claims, and the search for their counterexamples. |
//! | [`lang`] | The book's languages. |
//! | [`catalog`] | Any language behind one interface, for tools that pick it by name. |
//! | [`sequence`] | Checking a reduction sequence that was written by hand. |
//! | [`exercise`] | What the check of an exercise is written with. |
//! | [`render`] | Text, HTML and LaTeX views. |

pub mod catalog;
pub mod check;
pub mod exercise;
pub mod lang;
pub mod limits;
pub mod render;
pub mod semantics;
pub mod sequence;
pub mod syntax;

/// What a chapter needs besides its language.
pub mod prelude {
    pub use crate::check::{Claim, Then, for_all};
    pub use crate::semantics::{
        Derivation, HeadSteps, JoinedSteps, Judgment, Language, Outcome, Rules, Steps, TailSteps,
    };
    pub use crate::syntax::{Grammar, Name, ParseError, Space, Syntax};
    pub use crate::{notation, rules, syntax};
    pub use num_bigint::{BigInt, BigUint};
    pub use num_rational::BigRational;
    pub use std::rc::Rc;
}
