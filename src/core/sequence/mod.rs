//! Checking a reduction sequence that was written by hand.
//!
//! The first line is a term. Each further line is an arrow and a term, and may name its rules in
//! brackets. A `*` after the arrow stands for any number of steps. A last line may say `value`,
//! `stuck` or `diverges`. The manual's page on input lists the other spellings.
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

mod arrows;
mod check;
mod diagnose;
mod ending;
mod entry;
mod margins;
mod names;
mod notes;
mod pending;
mod read;
mod search;
pub(crate) mod source;

use crate::catalog::{Opened, State};
use crate::semantics::{Miss, Outcome, Sentence};
use crate::syntax::ParseError;
use arrows::Link;
use serde::Serialize;
use std::fmt;

/// Reads a sequence and checks it, as far as its first mistake.
pub fn verify(language: &Opened, text: &str) -> Result<Verified, ParseError> {
    let read = read::sequence(language, text)?;
    let mistake = check::sequence(language, &read).err();
    let ending = read.ending.map(|ending| (ending.line, ending.outcome));
    let mut steps: Vec<Written> = Vec::new();
    for read::Line { number, link, is_beta, to, mut rules, .. } in read.lines {
        if rules.is_empty() && is_beta {
            rules.push("β".to_owned());
        }
        if link != Link::Same {
            steps.push(Written { line: number, starred: link != Link::Step, to, rules });
        } else if let Some(step) = steps.last_mut().filter(|step| step.to.is_like(&to)) {
            step.to = to;
            if step.rules.is_empty() {
                step.rules = rules;
            }
        }
    }
    Ok(Verified { start: read.start, steps, ending, mistake })
}

/// A sequence as it was written, and what is wrong with it. It displays as its verdict.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verified {
    /// The first term.
    pub start: State,
    /// Each arrow, with what follows it. A line that only carries out a substitution, or renames
    /// a binder, counts as part of the step before it.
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
    /// The arrow stands for any number of steps.
    pub starred: bool,
    /// The term.
    pub to: State,
    /// The rules that it names, as they were written.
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
    /// The term is right, and the rules that it names are not.
    WrongRule,
    /// The rules do not lead to the term.
    WrongTerm,
    /// The sequence is said to end at a term that can step.
    NotFinished,
    /// The last line names the wrong outcome, or states the wrong value.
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
        let summary = Sentence::from(lines).show(end.tree()).say(match self.ending {
            Some((_, Outcome::Diverges)) => " has come up before",
            _ if end.run(0).outcome == Outcome::Stuck => " is stuck",
            _ if end.is_value() => " is a value",
            _ => " can still step",
        });
        match end.remark() {
            Some(remark) => summary.say(format!("; {remark}")),
            None => summary,
        }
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
