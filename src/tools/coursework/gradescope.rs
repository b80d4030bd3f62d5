//! Gradescope's `results.json`. It is written before grading starts and after each exercise, so
//! that there is a true one whenever grading stops.

use super::{Exercise, Grade, Status};
use anyhow::{Context, Result};
use serde_json::{Value, json};
use std::fs;
use std::path::{Path, PathBuf};

/// When students see their results.
#[derive(Clone, Copy, Default, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Visibility {
    #[default]
    Visible,
    #[value(alias = "after_due_date")]
    AfterDueDate,
    #[value(alias = "after_published")]
    AfterPublished,
    Hidden,
}

pub struct Results {
    file: PathBuf,
    visibility: Visibility,
    tests: Vec<Value>,
    notes: Vec<String>,
    is_complete: bool,
}

impl Results {
    pub fn start(file: &Path, visibility: Visibility) -> Result<Results> {
        let results = Results {
            file: file.to_owned(),
            visibility,
            tests: Vec::new(),
            notes: Vec::new(),
            is_complete: false,
        };
        results.write()?;
        // An answer may run as another user, who must find the file closed whatever the umask.
        #[cfg(unix)]
        if file.symlink_metadata()?.is_file() {
            use std::os::unix::fs::PermissionsExt;
            let mode = file.metadata()?.permissions().mode();
            // Some file systems have no permissions to set.
            fs::set_permissions(file, fs::Permissions::from_mode(mode & !0o002)).ok();
        }
        Ok(results)
    }

    /// Lists the exercises, as failed until they are graded.
    pub fn expect(&mut self, exercises: &[Exercise]) -> Result<()> {
        let pending = |(position, exercise): (usize, &Exercise)| {
            json!({
                "name": name(exercise),
                "number": (position + 1).to_string(),
                "score": 0,
                "max_score": exercise.points(),
                "status": "failed",
                "output": "Grading stopped before this exercise was checked.",
                "output_format": "text",
                "visibility": self.visibility,
            })
        };
        self.tests = exercises.iter().enumerate().map(pending).collect();
        self.write()
    }

    pub fn record(&mut self, grade: &Grade) -> Result<()> {
        let (status, output) = match grade.status {
            Status::Done => ("passed", "Done.".to_owned()),
            Status::NotGraded => (
                "failed",
                format!("This could not be graded; tell your teacher.\n{}", grade.feedback),
            ),
            Status::Wrong | Status::Untouched => ("failed", grade.feedback.clone()),
        };
        for test in self.tests.iter_mut().filter(|test| test["name"] == name(grade.exercise)) {
            test["score"] = grade.score().into();
            test["status"] = status.into();
            test["output"] = output.as_str().into();
        }
        self.write()
    }

    /// Tells of something that went wrong with the grading itself.
    pub fn note(&mut self, error: &anyhow::Error) {
        self.notes.push(format!("Grading broke; tell your teacher.\n{error:#}"));
    }

    /// Tells which files were used. Students see this at once, and can still hand in again.
    pub fn tell(&mut self, notes: impl Iterator<Item = String>) -> Result<()> {
        self.notes.extend(notes);
        Ok(())
    }

    pub fn finish(&mut self) -> Result<()> {
        self.is_complete = true;
        self.write()
    }

    fn write(&self) -> Result<()> {
        let output =
            if self.is_complete { self.notes.join("\n") } else { "Grading was cut off.".into() };
        let mut results = json!({ "output": output, "output_format": "text", "tests": self.tests });
        // Gradescope adds up the tests, and wants a score when there are none.
        if self.tests.is_empty() {
            results["score"] = 0.into();
        }
        fs::create_dir_all(self.file.parent().unwrap_or(Path::new(".")))
            .and_then(|()| fs::write(&self.file, format!("{results:#}\n")))
            .with_context(|| format!("cannot write {}", self.file.display()))
    }
}

fn name(exercise: &Exercise) -> String {
    format!("{}: {}", exercise.id, exercise.title)
}
