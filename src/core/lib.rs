//! The library that runs Stepbook's languages, and knows none of them. The crate `stepbook`
//! re-exports it, and its documentation starts there.

pub mod limits;
pub mod syntax;
pub mod semantics;
pub mod check;
pub mod catalog;
pub mod sequence;
pub mod outline;
pub mod exercise;
pub mod render;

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

/// What the declaration of a language needs: the [`prelude`], [`language!`], the functions that
/// rules may call, and the pieces for parsing an odd form by hand.
pub mod declare {
    pub use crate::language;
    pub use crate::prelude::*;
    pub use crate::semantics::functions::*;
    pub use crate::semantics::{Sentence, within_fuel};
    pub use crate::syntax::parse::*;
    pub use crate::syntax::{Binding, Kind, Layout, Store, Substitute, Tree, numeral, read};
    pub use crate::syntax::{closed, left, open, right, tight};
}

#[doc(hidden)]
pub use stepbook_macros as __macros;
