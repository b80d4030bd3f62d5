//! `stepbook grade --class`

use super::report;
use crate::cli::out::{self, MARK, QUIET};
use crate::coursework::class::{Class, Student};
use crate::coursework::gradebook::{self, Gradebook};
use crate::coursework::naming::Names;
use crate::coursework::submission::Submission;
use crate::coursework::upload::{self, File};
use crate::coursework::{Exercise, Grade, Judge, Status};
use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// Where progress cannot be drawn, it is told this many times.
const PROGRESS_LINES: usize = 10;

pub struct Marking<'a> {
    pub class: &'a Path,
    pub csv: Option<&'a Path>,
    pub feedback: Option<&'a Path>,
    pub json: bool,
}

struct Marked<'a> {
    student: &'a Student,
    submission: &'a Submission,
    grades: Vec<Grade<'a>>,
}

impl Marking<'_> {
    /// Gives the statuses of everyone's exercises.
    pub fn run(&self, judge: &Judge, names: &Names, exercises: &[Exercise]) -> Result<Vec<Status>> {
        let Class { students, strays } = self.class(names)?;
        let mut book = Gradebook::open(self.feedback_folder()?, self.csv)?;
        let sort =
            |student: &Student| Submission::sort(&student.unpacked(), names, exercises).undecided();
        let submissions: Vec<_> = students.par_iter().map(sort).collect();
        let grades = with_progress(|tell| judge.grade_class(exercises, &submissions, tell))?;
        let marked: Vec<Marked> = (students.iter().zip(&submissions).zip(grades))
            .map(|((student, submission), grades)| Marked { student, submission, grades })
            .collect();

        let out = &mut out::stdout();
        for it in &marked {
            match self.json {
                true => report::json(out, &it.grades, false, Some(&it.student.name))?,
                false => it.summary(out)?,
            }
            book.write_feedback(&it.student.name, &it.feedback()?)?;
        }
        for stray in &strays {
            out::warn(&format!("{} is no student's, and was not used", stray.shown));
        }
        if let Some(csv) = self.csv {
            let rows = marked.iter().map(|it| (it.student.name.as_str(), &it.grades[..]));
            book.write(csv, &gradebook::table(exercises, rows)?)?;
        }
        for (file, aside) in &book.moved {
            let (file, aside) = (file.display(), aside.display());
            out::warn(&format!("{file} held somebody's writing, which is now in {aside}"));
        }
        if !self.json {
            self.closing(out, &marked, &book)?;
        }
        Ok(marked.iter().flat_map(|it| &it.grades).map(|grade| grade.status).collect())
    }

    fn class(&self, names: &Names) -> Result<Class> {
        let mut files = upload::list(self.class)?;
        // The marks of an earlier run may lie among the submissions.
        files
            .retain(|it| !it.path.first().is_some_and(|it| Gradebook::is_in(&self.class.join(it))));
        let is_answer = |file: &File| !names.meant_by(&file.path).0.is_empty();
        let (class, shown) = (Class::among(files, names), self.class.display());
        if class.students.iter().all(|student| names.is_of_the_course(&student.name)) {
            if class.students.is_empty() && !class.strays.iter().any(is_answer) {
                bail!("{shown} holds no students: each needs a folder or a zip, or Canvas's names");
            }
            bail!(
                "{shown} holds answers, and nothing says whose: grade one student's with \
                 --answers, or give each student a folder or a zip"
            );
        }
        Ok(class)
    }

    fn feedback_folder(&self) -> Result<PathBuf> {
        let class = self.class.canonicalize()?;
        let named = self.csv.or(class.file_name().map(Path::new)).unwrap_or("class".as_ref());
        let name = format!("{}-feedback", named.file_stem().unwrap_or_default().display());
        Ok(self.feedback.map_or(named.with_file_name(name), Path::to_owned))
    }

    fn closing(&self, out: &mut dyn Write, marked: &[Marked], book: &Gradebook) -> io::Result<()> {
        let table = self.csv.map(|csv| format!("The marks are in {}. ", csv.display()));
        let (count, folder) = (marked.len(), book.folder.display());
        writeln!(
            out,
            "\nStudents: {count}. {}The feedback is in {folder}.",
            table.unwrap_or_default()
        )?;
        match marked.iter().filter(|it| it.not_graded().next().is_some()).count() {
            0 => Ok(()),
            count => writeln!(
                out,
                "{MARK}With work that was not graded, and so no total: {count}.{MARK:#}"
            ),
        }
    }
}

impl Marked<'_> {
    fn not_graded(&self) -> impl Iterator<Item = &Grade<'_>> {
        self.grades.iter().filter(|grade| grade.status == Status::NotGraded)
    }

    fn heading(&self) -> String {
        format!("{}{}", self.student.name, if self.student.is_late { " (late)" } else { "" })
    }

    /// The points, and all that the teacher may have to act on.
    fn summary(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}: {}", self.heading(), report::total(&self.grades))?;
        for note in &self.submission.notes {
            writeln!(out, "    {QUIET}{note}{QUIET:#}")?;
        }
        for grade in self.grades.iter().filter(|grade| grade.was_stopped()) {
            writeln!(out, "    {MARK}Out of time, and so 0:{MARK:#} {}", grade.exercise.id)?;
        }
        let mut causes: Vec<(&str, Vec<&str>)> = Vec::new();
        for grade in self.not_graded() {
            let (cause, id) =
                (grade.feedback.lines().next().unwrap_or_default(), &grade.exercise.id);
            match causes.iter_mut().find(|(known, _)| *known == cause) {
                Some((_, ids)) => ids.push(id),
                None => causes.push((cause, vec![id])),
            }
        }
        for (cause, ids) in causes {
            let more =
                if ids.len() > 1 { format!(" and {} more", ids.len() - 1) } else { "".into() };
            writeln!(out, "    {MARK}Not graded:{MARK:#} {}{more}: {cause}", ids[0])?;
        }
        Ok(())
    }

    fn feedback(&self) -> io::Result<String> {
        let mut out = anstream::StripStream::new(Vec::new());
        writeln!(out, "{}\n", self.heading())?;
        report::marks(&mut out, &self.grades, self.submission)?;
        Ok(String::from_utf8_lossy(&out.into_inner()).into_owned())
    }
}

/// `work` is given what to call, with the number of all answers, after each.
fn with_progress<T>(work: impl FnOnce(&(dyn Fn(usize) + Sync)) -> Result<T>) -> Result<T> {
    let style = ProgressStyle::with_template("{bar:30} {pos} of {len} answers, {eta} to go")?;
    let (bar, done) = (ProgressBar::no_length().with_style(style), AtomicUsize::new(0));
    let result = work(&|all| {
        let before = done.fetch_add(1, Ordering::Relaxed);
        bar.set_length(all as u64);
        bar.inc(1);
        if bar.is_hidden() && (before + 1) * PROGRESS_LINES / all > before * PROGRESS_LINES / all {
            writeln!(io::stderr(), "Graded {} of {all} different answers.", before + 1).ok();
        }
    });
    bar.finish_and_clear();
    result
}
