//! What `stepbook grade` prints.

use crate::cli::out::{self, BAD, GOOD, MARK, QUIET, STRONG};
use crate::coursework::answers::{Answers, shown};
use crate::coursework::submission::Submission;
use crate::coursework::{Course, Exercise, Grade, Status};
use crate::prove::NoCoq;
use anyhow::Result;
use serde_json::json;
use std::io::{self, Write};

pub struct Report<'a> {
    pub course: &'a Course,
    pub answers: &'a Answers,
    /// A student is reading, and not a teacher.
    pub is_own_work: bool,
    /// Each exercise was asked for by its own name.
    pub one_by_one: bool,
    pub hint: bool,
}

/// The exercise to try next: the one just saved, or else one that is begun, or else the first.
pub fn next(grades: &[Grade], saved: Option<usize>) -> Option<usize> {
    let first = |status| grades.iter().position(|grade| grade.status == status);
    let unfinished = saved.filter(|&saved| grades[saved].status != Status::Done);
    let is_open = |it: &Grade| it.status == Status::Untouched && !it.exercise.lacks_coq();
    (unfinished.or(first(Status::Wrong)).or_else(|| grades.iter().position(is_open)))
        .or(first(Status::Untouched))
        .or(first(Status::NotGraded))
}

impl Report<'_> {
    pub fn overview(&self, grades: &[Grade], submission: &Submission) -> io::Result<()> {
        if grades.is_empty() && self.one_by_one {
            return Ok(());
        }
        let out = &mut out::stdout();
        marks(out, grades, submission)?;
        let unfinished = grades.iter().filter(|grade| grade.status != Status::Done);
        match next(grades, None) {
            _ if !self.is_own_work && !self.hint => Ok(()),
            _ if self.one_by_one && self.hint => {
                grades.iter().try_for_each(|it| self.advice(out, it))
            }
            _ if self.one_by_one => { unfinished }.try_for_each(|grade| self.advice(out, grade)),
            Some(next) => self.advice(out, &grades[next]),
            None => Ok(()),
        }
    }

    /// `saved` is the answer that has just been graded again.
    pub fn watching(
        &self,
        grades: &[Grade],
        submission: &Submission,
        saved: Option<usize>,
    ) -> io::Result<()> {
        let out = &mut out::stdout();
        let next = next(grades, saved);
        if let Some(saved) = saved {
            writeln!(out)?;
            row(out, &grades[saved], 0)?;
            next.iter().try_for_each(|&next| feedback(out, &grades[next]))?;
            writeln!(out, "\n{}", total(grades))?;
            next.iter().try_for_each(|&next| self.advice(out, &grades[next]))?;
        } else {
            self.overview(grades, submission)?;
        }
        match next {
            Some(_) => writeln!(out, "\n{QUIET}Watching for saves. Ctrl-C stops.{QUIET:#}"),
            None => writeln!(out, "{GOOD}All done.{GOOD:#}"),
        }
    }

    /// Proofs are not graded, so they come up only when asked for by name.
    pub fn proofs(&self, proofs: &[Exercise]) -> io::Result<()> {
        let out = &mut out::stdout();
        for proof in proofs.iter().filter(|_| self.one_by_one) {
            writeln!(out, "{} is a proof for pen and paper, and is not graded.", proof.id)?;
            self.place(out, proof)?;
            self.hint(out, proof)?;
        }
        Ok(())
    }

    /// An author who names the exercise also sees what its wrong answers are told.
    pub fn self_test(
        &self,
        exercises: &[Exercise],
        tested: &[Result<Vec<(String, String)>>],
    ) -> io::Result<()> {
        let out = &mut out::stdout();
        for (Exercise { id, .. }, tested) in exercises.iter().zip(tested) {
            match tested {
                Err(error) if error.is::<NoCoq>() => {
                    writeln!(out, "{MARK}not tested{MARK:#} {id}, since Coq is not installed")?
                }
                Err(error) => {
                    writeln!(out, "{BAD}faulty{BAD:#} {id}\n{}", indented(&format!("{error:#}")))?
                }
                Ok(refusals) => {
                    writeln!(out, "{GOOD}sound{GOOD:#}  {id}")?;
                    for (name, why) in refusals.iter().filter(|_| self.one_by_one) {
                        writeln!(out, "{QUIET}{name} is told:{QUIET:#}\n{}", indented(why))?;
                    }
                }
            }
        }
        Ok(())
    }

    fn advice(
        &self,
        out: &mut dyn Write,
        Grade { exercise, status, .. }: &Grade,
    ) -> io::Result<()> {
        let Exercise { id, title, .. } = exercise;
        let label = if *status == Status::Done { "Done" } else { "Next" };
        writeln!(out, "\n{STRONG}{label}: {id}{STRONG:#}, {title}")?;
        self.place(out, exercise)?;
        let program = if std::env::var_os("CARGO").is_some() { "cargo run --" } else { "stepbook" };
        let file = self.answers.path(exercise);
        if file.exists() {
            writeln!(out, "  Your answer goes in {}", shown(&file))?;
        } else {
            writeln!(out, "  To start it: {program} grade {id}")?;
        }
        if !self.hint && exercise.hint.is_some() {
            writeln!(out, "  For a hint: {program} grade {id} --hint")?;
        }
        self.hint(out, exercise)
    }

    fn place(&self, out: &mut dyn Write, exercise: &Exercise) -> io::Result<()> {
        let chapter =
            self.course.places_of(&exercise.id).next().and_then(|it| it.split(':').next());
        match chapter.map(|file| file.trim_start_matches("book/src/").trim_end_matches(".md")) {
            Some(page) => {
                let anchor = exercise.anchor();
                writeln!(out, "  The task is in the book, at {page}.html#{anchor}")
            }
            None => writeln!(out, "  The task is in {}", exercise.shown("exercise.md")),
        }
    }

    fn hint(&self, out: &mut dyn Write, exercise: &Exercise) -> io::Result<()> {
        match &exercise.hint {
            _ if !self.hint => Ok(()),
            Some(hint) => writeln!(out, "  Hint:\n{}", indented(hint.text.trim())),
            None => writeln!(out, "  It has no hint."),
        }
    }
}

/// A row for each exercise, what is amiss with them and with the files, and the total.
pub fn marks(out: &mut dyn Write, grades: &[Grade], submission: &Submission) -> io::Result<()> {
    let width = grades.iter().map(|grade| grade.exercise.id.len()).max().unwrap_or(0);
    for grade in grades {
        row(out, grade, width)?;
    }
    for grade in grades {
        feedback(out, grade)?;
    }
    for (at, note) in submission.all_notes().enumerate() {
        writeln!(out, "{}{note}", if at == 0 { "\n" } else { "" })?;
    }
    writeln!(out, "\n{}", total(grades))
}

pub fn json(
    out: &mut dyn Write,
    grades: &[Grade],
    hint: bool,
    student: Option<&str>,
) -> io::Result<()> {
    for grade @ Grade { exercise, status, feedback } in grades {
        let mut json = json!({
            "id": exercise.id,
            "title": exercise.title,
            "stars": exercise.settings.stars,
            "status": status.word(),
            "score": grade.score(),
            "max_score": exercise.points(),
            "feedback": feedback,
            "hint": exercise.hint.as_ref().filter(|_| hint).map(|hint| hint.text.trim()),
        });
        if let Some(student) = student {
            json["student"] = student.into();
        }
        writeln!(out, "{json}")?;
    }
    Ok(())
}

fn row(out: &mut dyn Write, grade: &Grade, width: usize) -> io::Result<()> {
    let style = match grade.status {
        Status::Done => GOOD,
        Status::Wrong => BAD,
        Status::Untouched => QUIET,
        Status::NotGraded => MARK,
    };
    let (status, exercise @ Exercise { id, title, .. }) = (grade.status.word(), grade.exercise);
    let (stars, score, points) = (exercise.stars(), grade.score(), exercise.points());
    writeln!(out, "{style}{status:10}{style:#} {id:width$}  {stars}  {score}/{points}  {title}")
}

fn feedback(out: &mut dyn Write, Grade { exercise, status, feedback }: &Grade) -> io::Result<()> {
    if matches!(status, Status::Wrong | Status::NotGraded) {
        writeln!(out, "\n{BAD}{}{BAD:#}\n{}", exercise.id, indented(feedback))?;
    }
    Ok(())
}

pub fn total(grades: &[Grade]) -> String {
    let score: u64 = grades.iter().map(|grade| u64::from(grade.score())).sum();
    let points: u64 = grades.iter().map(|grade| u64::from(grade.exercise.points())).sum();
    let count = |status| grades.iter().filter(|grade| grade.status == status).count();
    let counts = [Status::Done, Status::Wrong, Status::Untouched, Status::NotGraded]
        .into_iter()
        .filter(|&status| status != Status::NotGraded || count(status) > 0)
        .map(|status| format!("{} {}", count(status), status.word()));
    format!("Points: {score} of {points} ({})", counts.collect::<Vec<_>>().join(", "))
}

fn indented(text: &str) -> String {
    text.lines()
        .map(|line| format!("    {line}").trim_end().to_owned())
        .collect::<Vec<_>>()
        .join("\n")
}
