//! A student's answer files. They lie apart from the exercises, so that no update of the book
//! touches them, and nothing that Cargo builds depends on them.

use super::naming::{Fit, Names};
use super::submission::{Handed, Submission};
use super::upload::{self, File};
use super::{Exercise, create};
use anyhow::Result;
use std::path::{Path, PathBuf};

/// Where a student's own answers are, from the root of the checkout.
pub const FOLDER: &str = "answers";

/// An answer as it was read.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Answer {
    /// How its file is named in a message.
    pub name: String,
    pub text: String,
}

/// The folder in which a student works.
pub struct Answers(pub PathBuf);

impl Answers {
    /// Here a copy under another name is no answer, so that deleting a file starts it again.
    pub fn read(&self, exercises: &[Exercise]) -> Submission {
        let names = Names::of(exercises);
        let spelling = |name: &str| name.to_lowercase().replace('_', "-");
        let is_answer = |file: &File| {
            file.seal().is_some()
                || exercises.iter().any(|it| spelling(&it.answer_name()) == spelling(file.name()))
        };
        let files = upload::list(&self.0).unwrap_or_default();
        let (answers, others): (Vec<_>, Vec<_>) = files.into_iter().partition(is_answer);
        let mut submission = Submission::sort(&answers, &names, exercises);
        for file in others.iter().filter(|file| !file.is_folder()) {
            if let (ids, Fit::Inexact) = names.meant_by(&file.path)
                && let Some(exercise) = exercises.iter().find(|exercise| ids == [&exercise.id])
            {
                submission.leave(file, &format!("the answer is {}", exercise.answer_name()));
            }
        }
        submission
    }

    /// Gives the student the starter, unless there is an answer already.
    pub fn start(&self, exercise: &Exercise) -> Result<()> {
        match self.read(std::slice::from_ref(exercise)).to(exercise) {
            Handed::Nothing => create(&self.path(exercise), exercise.starter()?.as_bytes()),
            _ => Ok(()),
        }
    }

    pub fn path(&self, exercise: &Exercise) -> PathBuf {
        self.0.join(exercise.answer_name())
    }
}

/// A path as seen from the current folder.
pub fn shown(path: &Path) -> String {
    stepbook_chapters::source::relative(path, &std::env::current_dir().unwrap_or_default())
}
