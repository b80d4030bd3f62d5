//! Judging one answer, of any kind.

use super::answers::Answer;
use super::batch::Batches;
use super::bench::{Bench, LATE};
use super::check::Check;
use super::exercise::{Exercise, Kind};
use super::mark::Mark;
use super::submission::{Handed, Submission};
use super::{coq, program, sequence};
use anyhow::{Result, anyhow, bail, ensure};
use rayon::prelude::*;
use std::collections::{HashMap, HashSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;
use stepbook_core::limits::STACK_BYTES;

/// With fewer answers, compiling the starter costs more than it saves.
const FEWEST_TO_SHARE: usize = 3;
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
    /// Whether the answer failed only for want of time. Every kind's feedback then names the option.
    pub fn was_stopped(&self) -> bool {
        self.status == Status::Wrong && self.feedback.contains("--time-limit")
    }

    pub fn score(&self) -> u32 {
        if self.status == Status::Done { self.exercise.points() } else { 0 }
    }
}

/// An exercise, and what one student handed in for it.
type Work<'a, 'b> = (&'a Exercise, &'b Handed);

pub struct Judge(pub Bench);

impl Judge {
    /// Grades each exercise, and tells `record` at once. Under a deadline every answer first gets
    /// a short turn, so that those which loop cannot use up the time of those which are right.
    pub fn grade_all<'a>(
        &mut self,
        exercises: &'a [Exercise],
        submission: &Submission,
        record: impl Fn(&Grade) -> Result<()> + Sync,
    ) -> Result<Vec<Grade<'a>>> {
        let work: Vec<Work> = exercises.iter().map(|it| (it, submission.to(it))).collect();
        let batches = self.plan(&Batches::default(), &work, rayon::current_num_threads());
        let round = |judge: &Judge, exercises: Vec<&'a Exercise>| -> Result<Vec<Grade<'a>>> {
            let grade = |exercise| {
                let grade = judge.grade_with(&batches, (exercise, submission.to(exercise)));
                record(&grade).map(|()| grade)
            };
            Judge::each(exercises, grade)?.into_iter().collect()
        };
        // Half of the time is left for compiling.
        self.0.turn = self.0.in_time(Duration::MAX) / 2 / exercises.len().max(1) as u32;
        let mut grades = round(self, exercises.iter().collect())?;
        if std::mem::replace(&mut self.0.turn, Duration::MAX) < self.0.time_limit
            && !self.0.is_late()
        {
            let open: Vec<_> =
                grades.iter_mut().filter(|it| it.status == Status::NotGraded).collect();
            let again = round(self, open.iter().map(|grade| grade.exercise).collect())?;
            open.into_iter().zip(again).for_each(|(old, new)| *old = new);
        }
        Ok(grades)
    }

    /// Each student's grades. An answer that several gave is graded once, and after each answer
    /// `tell` is told how many there are.
    pub fn grade_class<'a>(
        &self,
        exercises: &'a [Exercise],
        submissions: &[Submission],
        tell: &(dyn Fn(usize) + Sync),
    ) -> Result<Vec<Vec<Grade<'a>>>> {
        let mut seen = HashSet::new();
        let mut piles: Vec<Vec<Work>> = Vec::new();
        for submission in submissions {
            let work = exercises.iter().map(|exercise| (exercise, submission.to(exercise)));
            piles.push(work.filter(|(it, handed)| seen.insert((&it.id, *handed))).collect());
        }
        let is_answer = |(_, handed): &&Work| matches!(handed, Handed::Answer(_));
        let all = piles.iter().flatten().filter(is_answer).count();
        let shared = self.plan_for_all(exercises, piles.concat());
        let graded: HashMap<(&str, &Handed), Grade> = pool()?.install(|| {
            let piles = piles.iter().par_bridge().map(|pile| {
                let batches = self.plan(&shared, pile, 1);
                let grades = pile.iter().map(|work @ &(exercise, handed)| {
                    let grade = self.grade_with(&batches, (exercise, handed));
                    is_answer(&work).then(|| tell(all));
                    ((exercise.id.as_str(), handed), grade)
                });
                grades.collect::<Vec<_>>()
            });
            piles.flatten_iter().collect()
        });
        let grades = |submission: &Submission| {
            exercises.iter().map(|it| graded[&(&*it.id, submission.to(it))].clone()).collect()
        };
        Ok(submissions.iter().map(grades).collect())
    }

    /// What holds no student's code is compiled once for the class: the checks of terms, and those
    /// of Rust with their starters.
    fn plan_for_all(&self, exercises: &[Exercise], mut work: Vec<Work>) -> Batches {
        let is_common = |exercise: &&Exercise| {
            let answers = work.iter().filter(|(_, handed)| matches!(handed, Handed::Answer(_)));
            exercise.settings.kind == Kind::Rust
                && answers.filter(|(it, _)| it.id == exercise.id).count() >= FEWEST_TO_SHARE
        };
        let starters = exercises.iter().filter(is_common).flat_map(|exercise| {
            Check::files_of(exercise).filter_map(|file| Check::of_starter(exercise, file).ok())
        });
        let library = Batches::sharing(starters.collect());
        work.retain(|(exercise, _)| exercise.settings.kind == Kind::Term);
        self.plan(&library, &work, 1)
    }

    /// One's own programs are kept, and so are better compiled one by one.
    fn plan(&self, shared: &Batches, work: &[Work], cores: usize) -> Batches {
        let mut checks = Vec::new();
        for &(exercise, handed) in work.iter().filter(|_| !self.0.is_own_work) {
            let Handed::Answer(answer) = handed else { continue };
            for file in Check::files_of(exercise) {
                let check = match exercise.settings.kind {
                    Kind::Term => Check::of_terms(exercise, file),
                    Kind::Rust => Check::of_answers(exercise, file, std::slice::from_ref(answer)),
                    _ => break,
                };
                let is_needed = |check: &Check| {
                    !checks.contains(check) && !exercise.is_untouched(&answer.text).unwrap_or(true)
                };
                checks.extend(check.ok().filter(is_needed));
            }
        }
        shared.and(checks, cores)
    }

    pub fn grade<'a>(&self, exercise: &'a Exercise, handed: &Handed) -> Grade<'a> {
        self.grade_with(&Batches::default(), (exercise, handed))
    }

    fn grade_with<'a>(&self, batches: &Batches, (exercise, handed): Work<'a, '_>) -> Grade<'a> {
        let graded = || -> Result<(Status, String)> {
            let untouched = |why| (Status::Untouched, format!("{} {why}", exercise.answer_name()));
            Ok(match handed {
                Handed::Unknown(why) => (Status::NotGraded, why.clone()),
                Handed::Refused(why) => (Status::Wrong, why.clone()),
                Handed::Nothing => untouched("is missing"),
                Handed::Answer(answer) if exercise.is_untouched(&answer.text)? => {
                    untouched("is as it began")
                }
                Handed::Answer(answer) => match self.mark(batches, exercise, answer)? {
                    Mark::Right => (Status::Done, String::new()),
                    Mark::Wrong(why) | Mark::Unusable(why) => (Status::Wrong, why),
                },
            })
        };
        // A teacher's own language may panic, and that must not cost the other exercises.
        let (status, why) = catch_unwind(AssertUnwindSafe(graded))
            .unwrap_or_else(|_| Err(anyhow!("the grader panicked")))
            .unwrap_or_else(|error| (Status::NotGraded, format!("{error:#}")));
        Grade { exercise, status, feedback: presentable(&why) }
    }

    /// An error is never the answer's fault.
    fn mark(&self, batches: &Batches, exercise: &Exercise, answer: &Answer) -> Result<Mark> {
        ensure!(!self.0.is_late(), LATE);
        match exercise.settings.kind {
            Kind::Sequence => sequence::mark(exercise, answer),
            Kind::Term => self.mark_term(batches, exercise, answer),
            Kind::Rust => program::mark_rust(&self.0, batches, exercise, answer),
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
        answers.iter().map(|answer| self.mark(&Batches::default(), exercise, answer)).collect()
    }

    fn mark_term(
        &self,
        batches: &Batches,
        exercise: &Exercise,
        Answer { name, text }: &Answer,
    ) -> Result<Mark> {
        let language = exercise.language()?;
        let terms: Result<Vec<_>, _> = language.parse_each(text).collect();
        match terms.as_deref() {
            Ok([term]) => program::mark_term(&self.0, batches, exercise, &term.to_string()),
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
        let mut done: Vec<_> = pool()?.install(|| {
            queue.into_iter().par_bridge().map(|(at, exercise)| (at, work(exercise))).collect()
        });
        done.sort_by_key(|(at, _)| *at);
        Ok(done.into_iter().map(|(_, result)| result).collect())
    }
}

fn pool() -> Result<rayon::ThreadPool> {
    Ok(rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build()?)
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
