//! Judging one answer, of any kind.

use super::answers::{Answer, Answers};
use super::exercise::{Exercise, Kind};
use super::toolchain::Toolchain;
use super::{program, sequence};
use anyhow::{Result, anyhow, bail};
use rayon::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::OnceLock;
use std::time::Duration;
use stepbook::limits::STACK_BYTES;
use stepbook::syntax::parse_each;

const FEEDBACK_LINES: usize = 50;
const FEEDBACK_COLUMNS: usize = 400;

/// What came of an answer.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Right,
    /// The check ran, and found this fault.
    Wrong(String),
    /// The check never gave a verdict: the answer cannot be read or compiled, or it ran wild.
    Unusable(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done,
    Wrong,
    Untouched,
    /// The fault is the exercise's or the machine's.
    NotGraded,
}

impl Status {
    pub fn word(self) -> &'static str {
        match self {
            Status::Done => "done",
            Status::Wrong => "wrong",
            Status::Untouched => "untouched",
            Status::NotGraded => "not-graded",
        }
    }
}

#[derive(Clone)]
pub struct Grade<'a> {
    pub exercise: &'a Exercise,
    pub status: Status,
    pub feedback: String,
}

impl Grade<'_> {
    pub fn score(&self) -> u32 {
        if self.status == Status::Done { self.exercise.points() } else { 0 }
    }
}

pub struct Judge {
    checkout: PathBuf,
    pub(super) time_limit: Duration,
    /// Whether to keep compiled answers. One student's code must leave nothing for the next.
    pub(super) keeps_programs: bool,
    toolchain: OnceLock<Result<Toolchain, String>>,
}

impl Judge {
    pub fn new(checkout: PathBuf, time_limit: Duration, keeps_programs: bool) -> Judge {
        Judge { checkout, time_limit, keeps_programs, toolchain: OnceLock::new() }
    }

    pub fn grade<'a>(&self, exercise: &'a Exercise, answers: &Answers) -> Grade<'a> {
        let graded = || -> Result<(Status, String)> {
            let untouched =
                |why| Ok((Status::Untouched, format!("{} {why}", exercise.answer_name())));
            match answers.to(exercise) {
                Err(error) => Ok((Status::Wrong, format!("{error:#}"))),
                Ok(None) => untouched("is missing"),
                Ok(Some(answer)) if exercise.is_untouched(&answer.text)? => {
                    untouched("is as it began")
                }
                Ok(Some(answer)) => Ok(match self.mark(exercise, &answer)? {
                    Mark::Right => (Status::Done, String::new()),
                    Mark::Wrong(why) | Mark::Unusable(why) => (Status::Wrong, why),
                }),
            }
        };
        // A teacher's own language may panic, and that must not cost the other exercises.
        let (status, why) = catch_unwind(AssertUnwindSafe(graded))
            .unwrap_or_else(|_| Err(anyhow!("the grader panicked")))
            .unwrap_or_else(|error| (Status::NotGraded, format!("{error:#}")));
        Grade { exercise, status, feedback: presentable(&why) }
    }

    /// An error is never the answer's fault.
    fn mark(&self, exercise: &Exercise, answer: &Answer) -> Result<Mark> {
        match exercise.settings.kind {
            Kind::Sequence => sequence::mark(exercise, answer),
            Kind::Term => self.mark_term(exercise, answer),
            Kind::Rust => program::mark_rust(self, exercise, answer),
            Kind::Proof => bail!("a proof is not graded"),
        }
    }

    /// For answers that trust each other, as an author's do.
    pub(super) fn mark_each(&self, exercise: &Exercise, answers: &[Answer]) -> Result<Vec<Mark>> {
        if exercise.settings.kind == Kind::Rust
            && let Some(marks) = program::mark_together(self, exercise, answers)?
        {
            return Ok(marks);
        }
        answers.iter().map(|answer| self.mark(exercise, answer)).collect()
    }

    fn mark_term(&self, exercise: &Exercise, Answer { name, text }: &Answer) -> Result<Mark> {
        let language = exercise.language()?;
        let terms: Result<Vec<_>, _> = parse_each(text, |text| language.parse(text)).collect();
        match terms.as_deref() {
            Ok([term]) => program::mark_term(self, exercise, &term.to_string()),
            Ok(terms) => {
                Ok(Mark::Wrong(format!("{name} should hold one term, not {}", terms.len())))
            }
            Err(error) => Ok(Mark::Unusable(format!("{name}: {error}"))),
        }
    }

    /// Sequences need no compiler, so it is looked for only when an answer does.
    pub(super) fn toolchain(&self) -> Result<&Toolchain> {
        let find = || Toolchain::find(&self.checkout).map_err(|error| format!("{error:#}"));
        self.toolchain.get_or_init(find).as_ref().map_err(|cause| anyhow!("{cause}"))
    }

    /// Does `work` for each exercise, on every core.
    pub fn each<'a, T: Send>(
        exercises: &'a [Exercise],
        work: impl Fn(&'a Exercise) -> T + Sync,
    ) -> Result<Vec<T>> {
        let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build()?;
        Ok(pool.install(|| exercises.par_iter().with_max_len(1).map(&work).collect()))
    }
}

/// Feedback quotes the student, so it is cut to size and can do nothing to a terminal.
fn presentable(feedback: &str) -> String {
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let short = |line: &str| {
        let cut = if line.chars().nth(FEEDBACK_COLUMNS).is_some() { "…" } else { "" };
        line.chars().take(FEEDBACK_COLUMNS).map(printable).collect::<String>() + cut
    };
    let mut lines: Vec<String> =
        feedback.trim_end().lines().take(FEEDBACK_LINES + 1).map(short).collect();
    if let Some(excess) = lines.get_mut(FEEDBACK_LINES) {
        *excess = "…".to_owned();
    }
    lines.join("\n")
}
