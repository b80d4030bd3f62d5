//! Checking a reduction sequence that was written by hand.
//!
//! The first line is a term. Each further line is an arrow and a term, and may name its rules in
//! brackets. A `*` after the arrow stands for any number of steps. A last line may say `value`,
//! `stuck` or `diverges`.
//!
//! ```
//! use stepbook::catalog;
//! use stepbook::sequence::{Slip, verify};
//!
//! let expr = catalog::find("expr")?.standard();
//! let right = verify(&expr, "3 * (3 + 4) \n -> 3 * 7 [E-MulR, E-Add] \n -> 21 \n value")?;
//! assert!(right.mistake.is_none());
//!
//! let hasty = verify(&expr, "3 * (3 + 4) \n -> 21")?.mistake.unwrap();
//! assert_eq!((hasty.line, hasty.kind), (2, Slip::SeveralSteps));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
mod diagnose;
mod names;
mod read;
mod search;

use crate::catalog::{Opened, State};
use crate::semantics::{Miss, Outcome, Sentence};
use crate::syntax::ParseError;
use serde::Serialize;
use std::fmt;

/// Reads a sequence and checks it, as far as its first mistake.
pub fn verify(language: &Opened, text: &str) -> Result<Verified, ParseError> {
    let mut sequence = read::sequence(language, text)?;
    sequence.mistake = check::sequence(language, &sequence).err();
    Ok(sequence)
}

/// A sequence as it was written, and what is wrong with it. It displays as its verdict.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verified {
    /// The first term.
    pub start: State,
    /// Each arrow, with what follows it.
    pub steps: Vec<Written>,
    /// The number of the line that says how the sequence ends, and what it says.
    pub ending: Option<(usize, Outcome)>,
    /// The first mistake.
    pub mistake: Option<Mistake>,
}

/// An arrow and its term.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Written {
    /// The line of the arrow, from 1.
    pub line: usize,
    /// The arrow has a star.
    pub starred: bool,
    /// The term.
    pub to: State,
    /// The names in its brackets.
    pub rules: Vec<String>,
}

/// A line that is wrong.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mistake {
    /// Its number, from 1.
    pub line: usize,
    /// The kind of mistake.
    pub kind: Slip,
    /// What is wrong.
    pub reason: Sentence,
    /// The rules that the line would need, each with the premise that fails.
    pub misses: Vec<Miss>,
}

/// The kinds of mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Slip {
    /// One arrow stands for more than one step.
    SeveralSteps,
    /// A part steps before its turn.
    WrongOrder,
    /// The term is right, and the rules in brackets are not.
    WrongRule,
    /// The rules do not lead to the term.
    WrongTerm,
    /// The sequence is said to end at a term that can step.
    NotFinished,
    /// The last line names the wrong outcome.
    WrongEnding,
    /// A limit was reached before the line could be judged.
    Undecided,
}

impl Verified {
    /// The last term.
    pub fn end(&self) -> &State {
        self.steps.last().map_or(&self.start, |step| &step.to)
    }

    /// The verdict in a sentence: the reason for the mistake, or else how far the sequence gets.
    pub fn summary(&self) -> Sentence {
        if let Some(mistake) = &self.mistake {
            return mistake.reason.clone();
        }
        let end = self.end();
        let lines = match self.steps.len() {
            0 => "there are no steps, and ".to_owned(),
            1 => "the step is right, and ".to_owned(),
            2 => "both steps are right, and ".to_owned(),
            count => format!("all {count} steps are right, and "),
        };
        Sentence::from(lines).show(end.tree()).say(match self.ending {
            Some((_, Outcome::Diverges)) => " has come up before",
            _ if end.run(0).outcome == Outcome::Stuck => " is stuck",
            _ if end.is_value() => " is a value",
            _ => " can still step",
        })
    }
}

impl fmt::Display for Verified {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.mistake {
            Some(mistake) => mistake.fmt(out),
            None => self.summary().fmt(out),
        }
    }
}

impl fmt::Display for Mistake {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "line {}: {}", self.line, self.reason)?;
        self.misses.iter().try_for_each(|miss| write!(out, "\n  {} {}", miss.rule, miss.reason))
    }
}

/// A mistake whose line is filled in later.
fn slip(kind: Slip, reason: Sentence) -> Mistake {
    Mistake { line: 0, kind, reason, misses: Vec::new() }
}

fn say(words: impl ToString) -> Sentence {
    Sentence::default().say(words)
}
