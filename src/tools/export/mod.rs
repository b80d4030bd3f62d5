//! A language's grammar and rules, for Coq and for LaTeX.

mod coq;
pub mod files;
pub mod latex;
mod scan;

pub use scan::{code, sentences};
