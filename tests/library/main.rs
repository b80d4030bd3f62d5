//! Tests of the library's core. They need none of the default features.

mod toy;

mod abbreviations;
mod checker;
mod closure;
mod definitions;
mod elsa;
mod explanations;
mod declared;
mod figures;
mod judgments;
mod languages;
mod limits;
mod names;
mod outlines;
mod parsing;
mod properties;
mod reasons;
mod rules;
mod runs;
mod spaces;
mod spellings;
