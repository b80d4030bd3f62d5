//! The book's languages. Each folder has the same files: `syntax.rs` for the terms, `rules.rs`
//! for their meaning, `parse.rs`, and `variants.rs` for the rules broken on purpose.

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
pub mod nano1;
pub mod nano2;
