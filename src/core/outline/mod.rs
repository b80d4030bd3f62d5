//! Checking a derivation that was written by hand, as an outline: a conclusion and its rule on a
//! line, and its premises indented below it.
//!
//! Each line is checked by running the rule that it names, with the lines below it as the only
//! answers to its premises. So any valid derivation passes, whether or not a search would find it.
//!
//! ```
//! use stepbook::catalog;
//! use stepbook::outline::{Flaw, Verdict, verify};
//!
//! let arith = catalog::find("arith")?.standard();
//! let right = verify(&arith, "big", "pred 0 || 0 [B-PredZero]\n  0 || 0 [B-Value]")?;
//! assert_eq!(right.verdict(), Verdict::Right);
//!
//! let hasty = verify(&arith, "big", "pred 0 || 0 [B-PredZero]")?;
//! assert_eq!((hasty.remarks[0].line, hasty.remarks[0].kind), (1, Flaw::MissingPremise));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bindings;
mod check;
mod conditions;
mod diagnose;
mod guesses;
mod instance;
mod labels;
mod lines;
mod read;
mod statement;
mod words;

use crate::catalog::Opened;
use crate::render::text;
use crate::semantics::Sentence;
use crate::syntax::{ParseError, Tree};
use read::Reader;
use serde::Serialize;
use statement::Statement;
use std::fmt;

/// Reads one or more derivations of the named judgment, and checks every line.
pub fn verify(language: &Opened, judgment: &str, text: &str) -> Result<Checked, Unread> {
    judge(language, judgment, None, text)
}

/// The same, for a derivation that must conclude `goal`. A `?` in that leaves the part open.
pub fn answer(
    language: &Opened,
    judgment: &str,
    goal: &str,
    text: &str,
) -> Result<Checked, Unread> {
    judge(language, judgment, Some(&read_goal(language, judgment, goal)?), text)
}

/// The line from which an [`answer`] starts: the goal, with a hole for its rule.
pub fn starter(language: &Opened, judgment: &str, goal: &str) -> Result<String, Unread> {
    let trees = Vec::from_iter(readings(language, judgment, goal)?.iter().map(Statement::tree));
    // Its author's parentheses are kept, unless it leaves out an environment or is several lines long.
    let is_plain = trees.iter().all(|tree| *tree == trees[0]) && !goal.trim().contains('\n');
    let goal = if is_plain { goal.trim().to_owned() } else { trees[0].to_string() };
    Ok(format!("{goal}   [?]\n"))
}

/// The goal of deriving the judgment for a term, with `?` for the output, if it has a derivation.
pub fn goal(language: &Opened, judgment: &str, term: &str) -> Result<Option<String>, Unread> {
    let (_, derived) = language.derive(judgment, term, None).map_err(Unread::because)?;
    let Some(mut tree) = derived.ok().and_then(|trees| trees.into_iter().next()) else {
        return Ok(None);
    };
    if let Tree::Node(_, parts) = &mut tree.conclusion {
        parts[2] = statement::hole();
    }
    Ok(Some(tree.conclusion.to_string()))
}

/// An outline that answers `goal`, if a search finds one.
pub fn solution(language: &Opened, judgment: &str, goal: &str) -> Result<Option<String>, Unread> {
    let goal = read_goal(language, judgment, goal)?;
    let is_right = |text: &String| {
        judge(language, judgment, Some(&goal), text).is_ok_and(|it| it.verdict() == Verdict::Right)
    };
    let trees = goal.explain().and_then(Result::ok).unwrap_or_default();
    Ok(trees.iter().map(text::outline).find(is_right))
}

fn read_goal(language: &Opened, judgment: &str, goal: &str) -> Result<Statement, Unread> {
    Ok(readings(language, judgment, goal)?.remove(0))
}

fn readings(language: &Opened, judgment: &str, goal: &str) -> Result<Vec<Statement>, Unread> {
    let reader = Reader::new(language, judgment, goal)?;
    let words = Vec::from_iter(language.lexicon().lexemes(goal));
    let fault =
        |it: words::Fault| Unread::because(format!("in the goal, at {}", it.placed_in(goal)));
    reader.statements(&words, std::slice::from_ref(&reader.asked)).map_err(fault)
}

fn judge(
    language: &Opened,
    judgment: &str,
    goal: Option<&Statement>,
    text: &str,
) -> Result<Checked, Unread> {
    let check = |text: &str| {
        let reader = Reader::new(language, judgment, text)?;
        let checked = lines::read(&reader, text).and_then(|it| check::all(&reader, &it, goal));
        checked.map_err(|fault| Unread::from(fault.placed_in(text)))
    };
    let text = text
        .replace("\r\n", "\n")
        .replace(['\r', '\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
    let as_it_stands = check(&text);
    let verdict = |it: &Result<Checked, Unread>| it.as_ref().map(Checked::verdict).map_err(drop);
    // What looks like a bullet or the number of a line may be the start of a term.
    let blanked =
        lines::without_margins(&text).filter(|_| verdict(&as_it_stands) != Ok(Verdict::Right));
    match blanked.map(|text| check(&text)) {
        Some(other) if verdict(&other) < verdict(&as_it_stands) => other,
        // Of two faults, the later is nearer to what was meant.
        Some(Err(other)) if as_it_stands.as_ref().is_err_and(|it| it.line < other.line) => {
            Err(other)
        }
        _ => as_it_stands,
    }
}

/// An outline as it was written, and what there is to say about it. It displays as its verdict.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// Its lines, from the top.
    pub lines: Vec<Written>,
    /// Its mistakes and holes, by line.
    pub remarks: Vec<Remark>,
}

/// One line of an outline.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Written {
    /// Its number, from 1.
    pub line: usize,
    /// How many lines it stands under.
    pub depth: usize,
    /// What it states.
    pub statement: Tree,
    /// The rule that it names, or `?`. A side condition has none.
    pub rule: Option<String>,
}

/// What there is to say about one line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Remark {
    /// Its number, from 1.
    pub line: usize,
    /// The kind of remark.
    pub kind: Flaw,
    /// What is wrong, or what remains.
    pub reason: Sentence,
}

/// The kinds of remark.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Flaw {
    /// The rule does not exist, or is not the one for this line.
    WrongRule,
    /// The rule has a premise for which there is no line.
    MissingPremise,
    /// The rule has no premise for this line.
    ExtraPremise,
    /// The rule needs another premise in place of this line.
    UnfitPremise,
    /// A side condition of the rule does not hold.
    FalseCondition,
    /// The rule gives another conclusion from these premises.
    WrongConclusion,
    /// The derivation is not of what was asked.
    WrongGoal,
    /// Something remains to be written.
    Hole,
    /// The line could not be judged.
    Undecided,
    /// A side condition in the writer's own words. The rule's own were checked in its place.
    Unchecked,
}

/// What a derivation comes to. A later verdict outweighs an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// It is a derivation.
    Right,
    /// Some line could not be judged, and no other is wrong.
    Undecided,
    /// It has holes, and no mistake.
    Unfinished,
    /// It has a mistake.
    Wrong,
}

impl Flaw {
    /// The verdict on a derivation that has this remark and no other.
    pub fn verdict(self) -> Verdict {
        match self {
            Flaw::Unchecked => Verdict::Right,
            Flaw::Undecided => Verdict::Undecided,
            Flaw::Hole => Verdict::Unfinished,
            _ => Verdict::Wrong,
        }
    }
}

impl Checked {
    /// The gravest of its remarks' verdicts.
    pub fn verdict(&self) -> Verdict {
        self.flaw().map_or(Verdict::Right, |remark| remark.kind.verdict())
    }

    /// The first of its gravest remarks, unless it is right.
    pub fn flaw(&self) -> Option<&Remark> {
        let gravest = self.remarks.iter().rev().max_by_key(|remark| remark.kind.verdict());
        gravest.filter(|remark| remark.kind.verdict() != Verdict::Right)
    }

    /// What it shows, if it is right.
    pub fn summary(&self) -> Sentence {
        match &Vec::from_iter(self.lines.iter().filter(|line| line.depth == 0))[..] {
            [only] => say("this is a derivation of ").show(only.statement.clone()),
            roots => say(format!("these are {} derivations", roots.len())),
        }
    }
}

/// Further remarks are counted, and not shown.
pub(crate) const SHOWN_REMARKS: usize = 20;

impl fmt::Display for Checked {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let first = self.flaw();
        match first {
            Some(remark) => remark.fmt(out)?,
            None => self.summary().fmt(out)?,
        }
        let mut others =
            self.remarks.iter().filter(|it| first.is_none_or(|f| !std::ptr::eq(f, *it)));
        others.by_ref().take(SHOWN_REMARKS).try_for_each(|remark| write!(out, "\n  {remark}"))?;
        match others.count() {
            0 => Ok(()),
            more => write!(out, "\n  and {more} more"),
        }
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "line {}: {}", self.line, self.reason)
    }
}

/// Why an outline, its judgment or its goal cannot be read.
#[derive(Clone, Debug)]
pub struct Unread {
    line: Option<usize>,
    why: String,
}

impl Unread {
    fn because(why: impl ToString) -> Unread {
        Unread { line: None, why: why.to_string() }
    }

    /// The line of the outline, if the fault lies there.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl From<ParseError> for Unread {
    fn from(error: ParseError) -> Unread {
        Unread { line: Some(error.line), why: error.to_string() }
    }
}

impl fmt::Display for Unread {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.why)
    }
}

impl std::error::Error for Unread {}

fn say(words: impl ToString) -> Sentence {
    Sentence::default().say(words)
}
