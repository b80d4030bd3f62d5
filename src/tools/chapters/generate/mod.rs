//! Writes the Rust that is generated from the book.

pub mod carried;
mod claims;
mod program;
mod stage;
pub mod tests;
pub mod watch;

use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

use walkdir::WalkDir;

use crate::source::Book;
use stage::Stage;

/// Writes `book_tests.rs`, `claims.rs` and the staged blocks that they include into `out`.
pub fn write(book: &Book, out: &Path) -> io::Result<()> {
    let stage = Stage::new(out);
    let mut files: BTreeMap<_, _> = stage.files(book).collect();
    files.insert(out.join("book_tests.rs"), tests::source(&tests::list(book, out)));
    files.insert(out.join("claims.rs"), claims::source(book, &stage));
    for entry in WalkDir::new(stage.folder()).into_iter().flatten() {
        if entry.file_type().is_file() && !files.contains_key(entry.path()) {
            fs::remove_file(entry.path())?;
        }
    }
    files.iter().try_for_each(|(path, text)| update(path, text.as_bytes()))
}

/// Rewriting an unchanged file would make Cargo compile its users again.
fn update(path: &Path, contents: &[u8]) -> io::Result<()> {
    if fs::read(path).is_ok_and(|old| old == contents) {
        return Ok(());
    }
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    fs::write(path, contents)
}
