//! What a check found.

use super::Side;
use crate::syntax::Tree;
use serde::Serialize;
use std::fmt;

/// The finding of a check, in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Some cases met the hypothesis, and none of them failed.
    Holds,
    /// A case failed.
    Refuted,
    /// No case met the hypothesis.
    Vacuous,
    /// No case failed, but one ran out of fuel.
    Undecided,
    /// The size is below the least at which the claim says anything.
    BoundTooSmall,
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Verdict::Holds => "holds",
            Verdict::Refuted => "refuted",
            Verdict::Vacuous => "vacuous",
            Verdict::Undecided => "undecided",
            Verdict::BoundTooSmall => "bound-too-small",
        })
    }
}

/// A case that failed, or that could not be decided.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counterexample {
    /// The whole case. If it is one term, the parser reads it back.
    pub case: String,
    /// The whole case, to typeset.
    pub tree: Tree,
    /// The case's first part, which is the term to trace.
    pub term: String,
    /// Its size.
    pub size: usize,
    /// Every smaller case was tried. If not, it is a random case, shrunk.
    pub smallest: bool,
    /// Which conclusion was false.
    pub reason: String,
    /// The phrases of the reason with their evidence, if the claim [explains](super::Then::explain) it.
    pub sides: Vec<Side>,
    /// The bindings under which to trace the term, if the claim [names](super::Then::under) them.
    pub env: Option<Vec<String>>,
}

impl Counterexample {
    /// The bindings under which to trace the term: the claim's, or else the `usual` ones.
    pub fn bindings<'a>(&'a self, usual: &[&'a str]) -> Vec<&'a str> {
        self.env.as_ref().map_or(usual.to_vec(), |env| env.iter().map(String::as_str).collect())
    }
}

/// The result of a check. It is the same on any number of threads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use = "a report says nothing unless it is read"]
pub struct Report {
    /// The claim.
    pub id: &'static str,
    /// What its chapter says of the standard rules.
    pub expected: Verdict,
    /// What the check found.
    pub verdict: Verdict,
    /// The verdict before the claim's least size is taken into account.
    pub(super) found: Verdict,
    /// The exhaustive search ended at a counterexample, or at too many undecided cases.
    pub(super) cut_short: bool,
    /// The size that the exhaustive search reached.
    pub size: usize,
    /// How many cases were tried, the random ones included.
    pub cases: u64,
    /// How many of them were random.
    pub random: u64,
    /// The size of the largest.
    pub largest: usize,
    /// How many met the hypothesis.
    pub relevant: u64,
    /// The rules that fired, and how often.
    pub fired: Vec<(&'static str, u64)>,
    /// How many cases were given each [note](super::Then::note).
    pub notes: Vec<(&'static str, u64)>,
    /// The first case that failed.
    pub counterexample: Option<Counterexample>,
    /// The first case that ran out of fuel.
    pub undecided: Option<Counterexample>,
}

impl Report {
    /// Whether the verdict is the expected one, or the size was too small to tell.
    pub fn is_as_expected(&self) -> bool {
        [self.expected, Verdict::BoundTooSmall].contains(&self.verdict)
    }

    /// What was tried, in a sentence.
    pub fn coverage(&self) -> String {
        let exhaustive = match (self.cases - self.random, self.cut_short) {
            (1, true) => "the first case".to_owned(),
            (1, false) => "the one case".to_owned(),
            (cases, true) => format!("the first {} cases", grouped(cases)),
            (cases, false) => format!("all {} cases", grouped(cases)),
        };
        let mut text = format!("{exhaustive} up to size {}", self.size);
        if self.random > 0 {
            text +=
                &format!(" and {} random ones up to size {}", grouped(self.random), self.largest);
        }
        text += &format!("; {} met the hypothesis", grouped(self.relevant));
        for &(label, count) in &self.notes {
            text += &format!("; {} {label}", grouped(count));
        }
        text
    }
}

/// A number with commas between its thousands.
pub(crate) fn grouped(number: impl Into<u128>) -> String {
    match number.into() {
        small @ ..1000 => small.to_string(),
        large => format!("{},{:03}", grouped(large / 1000), large % 1000),
    }
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {}", self.id, self.verdict)?;
        if !self.is_as_expected() {
            write!(out, " (expected: {})", self.expected)?;
        } else if self.verdict == Verdict::Refuted {
            write!(out, ", as expected")?;
        }
        write!(out, "\n  tried {}", self.coverage())?;
        let fired: Vec<&str> = self.fired.iter().map(|(rule, _)| *rule).collect();
        write!(
            out,
            "\n  rules that fired: {}",
            if fired.is_empty() { "none".into() } else { fired.join(", ") }
        )?;
        if let Some(Counterexample { case, size, smallest, reason, .. }) = &self.counterexample {
            let which = if *smallest { "smallest" } else { "shrunk random" };
            write!(out, "\n  {which} counterexample (size {size}): {case}\n  {reason}")?;
        } else if let Some(Counterexample { case, .. }) = &self.undecided {
            write!(out, "\n  ran out of fuel on: {case}")?;
        }
        Ok(())
    }
}
