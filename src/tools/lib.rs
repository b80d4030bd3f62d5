//! The tools: all that the `stepbook` program does. They know no language and no claim but those
//! that the program hands them, so a change to either does not compile them again.
//!
//! Each module uses only those above it.

pub mod contents;
pub mod engine;

#[cfg(feature = "program")]
mod options;
#[cfg(feature = "program")]
pub mod diagram;
#[cfg(feature = "program")]
pub mod sources;
#[cfg(feature = "program")]
pub mod export;
#[cfg(feature = "program")]
pub mod prove;
#[cfg(feature = "program")]
pub mod coursework;
#[cfg(feature = "program")]
mod results;
#[cfg(feature = "program")]
mod breakage;
#[cfg(feature = "program")]
mod book;
#[cfg(feature = "program")]
mod serve;
#[cfg(feature = "program")]
pub mod cli;
