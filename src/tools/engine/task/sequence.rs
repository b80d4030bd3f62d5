//! What a task asks of a sequence, beyond that each line is right. `grade` and the pages both come
//! here, so their verdicts cannot differ.

use super::Mark;
use serde::{Deserialize, Serialize};
use std::fmt;
use stepbook_core::catalog::{Opened, State};
use stepbook_core::semantics::{Outcome, Sentence, WhyNot};
use stepbook_core::sequence::{Mistake, Slip, Verified, verify};
use stepbook_core::syntax::ParseError;

/// Every step from `start`, with its rules, through the terms of `via`.
#[derive(Deserialize, Serialize)]
pub struct Goal {
    pub start: String,
    pub via: Vec<String>,
    pub until: Until,
}

#[derive(Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Until {
    /// Any one step will do.
    Step,
    Term(String),
    /// The end of the run, and a line that says how it ends.
    End,
}

/// A sequence that could be read. It displays as the reason for its mark.
pub struct Judged {
    pub mark: Mark,
    pub(super) sequence: Verified,
    /// The line to blame, unless the reason is about the whole.
    pub(super) line: Option<usize>,
    pub(super) why: WhyNot,
}

type Finding = (Mark, Option<usize>, WhyNot);

impl Goal {
    /// The outer error is in a term of the goal, and the inner one in the answer.
    pub fn judge(
        &self,
        language: &Opened,
        answer: &str,
    ) -> Result<Result<Judged, ParseError>, ParseError> {
        let start = language.parse(&self.start)?;
        let via: Vec<State> =
            self.via.iter().map(|term| language.parse(term)).collect::<Result<_, _>>()?;
        let end = match &self.until {
            Until::Term(end) => Some(language.parse(end)?),
            Until::Step | Until::End => None,
        };
        Ok(verify(language, answer).map(|sequence| {
            let (mark, line, why) = fault_in_steps(&sequence, &start)
                .or_else(|| self.shortfall(&sequence, &via, end.as_ref()))
                .unwrap_or_else(|| (Mark::Right, None, WhyNot::because(sequence.summary())));
            Judged { mark, sequence, line, why }
        }))
    }

    /// What a sequence of right steps leaves undone.
    fn shortfall(
        &self,
        sequence: &Verified,
        via: &[State],
        end: Option<&State>,
    ) -> Option<Finding> {
        let passes = |term: &State| sequence.steps.iter().any(|step| step.to.is_like(term));
        let has_ended = sequence.ending.is_some_and(|(_, said)| said != Outcome::OutOfFuel);
        let rest = match (&self.until, end) {
            (_, Some(end)) if !sequence.end().is_like(end) => {
                let words = "every step so far is right, but the sequence must end at ";
                return Some(about(Mark::Unfinished, words, end));
            }
            (Until::Step, _) if sequence.steps.is_empty() => {
                "add a line with an arrow, the next term and its rules"
            }
            (Until::End, _) if !has_ended => {
                "go on to the end, and then write `value`, `stuck` or `diverges`"
            }
            _ => {
                let words = "every step is right, but the sequence must pass through ";
                return Some(about(Mark::Wrong, words, via.iter().find(|term| !passes(term))?));
            }
        };
        Some((Mark::Unfinished, None, WhyNot::because(format!("not finished yet: {rest}").into())))
    }
}

fn fault_in_steps(sequence: &Verified, start: &State) -> Option<Finding> {
    let mistake = sequence.mistake.as_ref();
    if mistake.is_some_and(|mistake| mistake.kind == Slip::Undecided) {
        return mistake.map(|mistake| blame(Mark::Undecided, mistake));
    }
    if !sequence.start.is_like(start) {
        return Some(about(Mark::Wrong, "the sequence must start from ", start));
    }
    let sound_until = mistake.map_or(usize::MAX, |mistake| mistake.line);
    for step in &sequence.steps {
        let (mark, reason) = if step.starred && step.line <= sound_until {
            (Mark::Wrong, "write out every step, each with an arrow of its own and no `*` or `~`")
        } else if step.rules.is_empty() && step.line < sound_until {
            (Mark::Unfinished, "the term is right; now name the rules, in brackets")
        } else {
            continue;
        };
        return Some((mark, Some(step.line), WhyNot::because(reason.to_owned().into())));
    }
    mistake.map(|mistake| blame(Mark::Wrong, mistake))
}

fn about(mark: Mark, words: &str, term: &State) -> Finding {
    (mark, None, WhyNot::because(Sentence::default().say(words).show(term.tree())))
}

fn blame(mark: Mark, mistake: &Mistake) -> Finding {
    let mut why = WhyNot::because(mistake.reason.clone());
    why.misses.clone_from(&mistake.misses);
    (mark, Some(mistake.line), why)
}

impl fmt::Display for Judged {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.line.iter().try_for_each(|line| write!(out, "line {line}: "))?;
        self.why.fmt(out)
    }
}
