//! Reads the choices of a question that the implementation answers.

use anyhow::{Context, Result, bail};
use stepbook_core::catalog::{Opened, State};
use stepbook_core::prelude::BigRational;
use stepbook_core::semantics::Outcome;
use stepbook_core::syntax::{Kind, Tree};

/// A way for a run to end, other than at a given term.
pub enum Ending {
    /// With the words that the reader sees.
    Outcome(Outcome, &'static str),
    /// What a machine leaves on its stack.
    Number(Tree),
}

/// A term between backticks.
pub fn term(language: &Opened, written: &str) -> Result<State> {
    match written.split('`').collect::<Vec<_>>()[..] {
        ["", term, ""] => Ok(language.parse(term)?),
        _ => bail!("this choice must be one term between backticks, with its explanation below it"),
    }
}

/// Two terms with an arrow between them.
pub fn step(language: &Opened, written: &str) -> Result<(State, State)> {
    if let ["", from, arrow, to, ""] = written.split('`').collect::<Vec<_>>()[..] {
        let from = language.parse(from)?;
        if ["->", "→", from.arrow()].contains(&arrow.trim()) {
            return Ok((from, language.parse(to)?));
        }
    }
    bail!("this choice must be two terms, each between backticks, with `->` between them")
}

/// A number of steps.
pub fn count(written: &str) -> Result<usize> {
    written.trim_matches('`').parse().ok().context("this choice must be a number of steps")
}

/// An ending for a run whose last state is `end`, unless the choice is a term.
pub fn ending(end: &State, written: &str) -> Option<Ending> {
    match written {
        "value" => Some(Ending::Outcome(Outcome::Value, "It reaches a value.")),
        "stuck" => Some(Ending::Outcome(Outcome::Stuck, "It gets stuck.")),
        "diverges" => Some(Ending::Outcome(Outcome::Diverges, "It never ends.")),
        _ if end.stacks().is_empty() => None,
        _ => {
            let number: BigRational = written.trim_matches('`').parse().ok()?;
            Some(Ending::Number(Tree::leaf(Kind::Number, number)))
        }
    }
}
