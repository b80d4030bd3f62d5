//! The book's languages. Each folder's `mod.rs` declares one whole. Any other file there has
//! lemmas for its chapters, or hints and odd forms for its parser.

use stepbook_core::catalog::Listing;

/// Every language, in the book's order. `build.rs` lists the `Semantics` of each module below.
pub const LANGUAGES: &[Listing] = include!(concat!(env!("OUT_DIR"), "/languages.rs"));

pub mod bool;
pub mod arith;
pub mod expr;
pub mod janken;
pub mod prop;
pub mod rpn;
pub mod rewrite;
pub mod machine;
pub mod lambda;
pub mod nano1;
pub mod nano2;
pub mod imp;
