//! Judging one answer, of any kind.

use super::answers::{Answer, Answers};
use super::bench::{Bench, LATE};
use super::exercise::{Exercise, Kind};
use super::mark::Mark;
use super::{coq, program, sequence};
use anyhow::{Result, anyhow, bail, ensure};
use rayon::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;
use stepbook_core::limits::STACK_BYTES;

const FEEDBACK_LINES: usize = 50;
const FEEDBACK_COLUMNS: usize = 400;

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

pub struct Judge(pub Bench);

impl Judge {
    /// Grades each exercise, and tells `record` at once. Under a deadline every answer first gets
    /// a short turn, so that those which loop cannot use up the time of those which are right.
    pub fn grade_all<'a>(
        &mut self,
        exercises: &'a [Exercise],
        answers: &Answers,
        record: impl Fn(&Grade) -> Result<()> + Sync,
    ) -> Result<Vec<Grade<'a>>> {
        let round = |judge: &Judge, exercises: Vec<&'a Exercise>| -> Result<Vec<Grade<'a>>> {
            let grade = |exercise| {
                let grade = judge.grade(exercise, answers);
                record(&grade).map(|()| grade)
            };
            Judge::each(exercises, grade)?.into_iter().collect()
        };
        // Half of the time is left for compiling.
        self.0.turn = self.0.in_time(Duration::MAX) / 2 / exercises.len().max(1) as u32;
        let mut grades = round(self, exercises.iter().collect())?;
        if std::mem::replace(&mut self.0.turn, self.0.time_limit) < self.0.time_limit
            && !self.0.is_late()
        {
            let open: Vec<_> =
                grades.iter_mut().filter(|it| it.status == Status::NotGraded).collect();
            let again = round(self, open.iter().map(|grade| grade.exercise).collect())?;
            open.into_iter().zip(again).for_each(|(old, new)| *old = new);
        }
        Ok(grades)
    }

    pub fn grade<'a>(&self, exercise: &'a Exercise, answers: &Answers) -> Grade<'a> {
        let graded = || -> Result<(Status, String)> {
            let untouched =
                |why| Ok((Status::Untouched, format!("{} {why}", exercise.answer_name())));
            match answers.to(exercise) {
                Err(error) if error.is::<std::io::Error>() => Err(error),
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
        ensure!(!self.0.is_late(), LATE);
        match exercise.settings.kind {
            Kind::Sequence => sequence::mark(exercise, answer),
            Kind::Term => self.mark_term(exercise, answer),
            Kind::Rust => program::mark_rust(&self.0, exercise, answer),
            Kind::Coq => coq::mark(&self.0, exercise, answer),
            Kind::Derivation => super::derivation::mark(exercise, answer),
            Kind::Proof => bail!("a proof is not graded"),
        }
    }

    /// For answers that trust each other, as an author's do.
    pub(super) fn mark_each(&self, exercise: &Exercise, answers: &[Answer]) -> Result<Vec<Mark>> {
        if exercise.settings.kind == Kind::Rust
            && let Some(marks) = program::mark_together(&self.0, exercise, answers)?
        {
            return Ok(marks);
        }
        answers.iter().map(|answer| self.mark(exercise, answer)).collect()
    }

    fn mark_term(&self, exercise: &Exercise, Answer { name, text }: &Answer) -> Result<Mark> {
        let language = exercise.language()?;
        let terms: Result<Vec<_>, _> = language.parse_each(text).collect();
        match terms.as_deref() {
            Ok([term]) => program::mark_term(&self.0, exercise, &term.to_string()),
            Ok(terms) => {
                Ok(Mark::Wrong(format!("{name} should hold one term, not {}", terms.len())))
            }
            Err(error) => Ok(Mark::Unusable(format!("{name}: {error}"))),
        }
    }

    /// Does `work` for each exercise, on every core and the quick kinds first. The results are in
    /// the order of the exercises.
    pub fn each<'a, T: Send>(
        exercises: impl IntoIterator<Item = &'a Exercise>,
        work: impl Fn(&'a Exercise) -> T + Sync,
    ) -> Result<Vec<T>> {
        let mut queue: Vec<_> = exercises.into_iter().enumerate().collect();
        queue.sort_by_key(|(_, exercise)| exercise.settings.kind);
        let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build()?;
        let mut done: Vec<_> = pool.install(|| {
            queue.into_iter().par_bridge().map(|(at, exercise)| (at, work(exercise))).collect()
        });
        done.sort_by_key(|(at, _)| *at);
        Ok(done.into_iter().map(|(_, result)| result).collect())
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
