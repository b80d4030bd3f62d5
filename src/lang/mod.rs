//! The book's languages. Each folder has the same files: `syntax.rs` for the terms, `rules.rs`
//! for their meaning, `parse.rs`, and `variants.rs` for the rules broken on purpose.

use crate::catalog::Listing;

macro_rules! languages {
    ($($module:ident,)*) => {
        /// Every language, in the book's order.
        pub const LANGUAGES: &[Listing] = &[$(Listing::of::<$module::Semantics>()),*];
    };
}

pub mod arith;
pub mod bool;
pub mod expr;
pub mod janken;
pub mod machine;
pub mod nano1;
pub mod nano2;
pub mod prop;
pub mod rewrite;
pub mod rpn;

languages! {
    bool,
    arith,
    expr,
    janken,
    prop,
    rpn,
    rewrite,
    machine,
    nano1,
    nano2,
}
