//! Exercises and their grading, handouts for students, and the start of new chapters and languages.
//!
//! Checking a hand-written sequence is in the library, as `stepbook::sequence`.

pub mod answers;
mod batch;
mod bench;
mod binary;
pub mod cargo;
mod check;
pub mod class;
mod coq;
mod course;
pub mod derivation;
pub mod exercise;
pub mod gradebook;
pub mod gradescope;
pub mod handout;
mod judge;
mod limited;
mod mark;
pub mod naming;
mod program;
mod rustc;
pub mod scaffold;
mod scratch;
pub mod self_test;
pub mod sequence;
pub mod submission;
mod toolchain;
pub mod upload;

pub use bench::Bench;
pub use course::Course;
pub use exercise::Exercise;
pub use judge::{Grade, Judge, Status};

use anyhow::{Context, Result};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use stepbook_chapters::source::decode;

/// The root of the checkout that holds the current folder.
pub fn checkout() -> Result<PathBuf> {
    let advice = "this works on the book's sources, so change to your clone or handout";
    let root = crate::sources::find().context(advice)?;
    Ok(root.parent().unwrap_or(&root).to_owned())
}

/// The text of a file in any common encoding.
fn read(path: &Path) -> Result<String> {
    Ok(decode(&fs::read(path).with_context(|| format!("cannot read {}", path.display()))?))
}

/// Writes a file that must not exist yet.
fn create(path: &Path, bytes: &[u8]) -> Result<()> {
    let write = || -> io::Result<()> {
        fs::create_dir_all(path.parent().unwrap_or(Path::new(".")))?;
        File::create_new(path)?.write_all(bytes)
    };
    write().with_context(|| format!("cannot create {}", path.display()))
}

/// Whether `name` is fit to name a file, a URL and a test on every system.
fn is_plain(name: &str) -> bool {
    let is_word = |word: &str| {
        !word.is_empty() && word.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '_'))
    };
    name.len() <= 60 && name.starts_with(char::is_alphabetic) && name.split('-').all(is_word)
}
