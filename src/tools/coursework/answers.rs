//! A student's answer files. They lie apart from the exercises, so that no update of the book
//! touches them, and nothing that Cargo builds depends on them.

use super::{Exercise, create, read};
use anyhow::{Result, bail, ensure};
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

/// Where a student's own answers are, from the root of the checkout.
pub const FOLDER: &str = "answers";

const MOST_BYTES: u64 = 1_000_000;
const DEEPEST: usize = 8;

/// An answer as it was read.
#[derive(Clone, PartialEq)]
pub struct Answer {
    /// How its file is named in a message.
    pub name: String,
    pub text: String,
}

pub struct Answers(pub PathBuf);

impl Answers {
    /// The answer to an exercise, if there is one. An upload may have put it in any subfolder.
    /// The error is the student's to mend, unless it is an `io::Error`.
    pub fn to(&self, exercise: &Exercise) -> Result<Option<Answer>> {
        let name = exercise.answer_name();
        let is_clutter = |entry: &DirEntry| {
            let name = entry.file_name().to_string_lossy();
            entry.depth() > 0 && (name.starts_with('.') || name == "target")
        };
        let walk = WalkDir::new(&self.0).max_depth(DEEPEST).sort_by_file_name().into_iter();
        let mut found: Vec<DirEntry> = (walk.filter_entry(|entry| !is_clutter(entry)).flatten())
            .filter(|entry| entry.file_name().eq_ignore_ascii_case(&name))
            .collect();
        found.sort_by_key(DirEntry::depth);
        let file = match &found[..] {
            [] => return Ok(None),
            [one, other, ..] if one.depth() == other.depth() => {
                bail!("there are two answers, {} and {}", shown(one.path()), shown(other.path()))
            }
            [nearest, ..] => nearest,
        };
        // A link could lead to the teacher's solution.
        ensure!(file.file_type().is_file(), "{} is not an ordinary file", shown(file.path()));
        ensure!(file.metadata()?.len() <= MOST_BYTES, "{name} is over {MOST_BYTES} bytes long");
        Ok(Some(Answer { name: format!("{FOLDER}/{name}"), text: read(file.path())? }))
    }

    /// Gives the student the starter, unless there is an answer already.
    pub fn start(&self, exercise: &Exercise) -> Result<()> {
        match self.to(exercise) {
            Ok(None) => create(&self.path(exercise), exercise.starter()?.as_bytes()),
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
