//! Tests of the library's core. They need none of the default features.

mod toy;

mod checker;
mod closure;
mod limits;
mod parsing;
mod properties;
mod rules;
mod runs;
mod spaces;
mod spellings;
