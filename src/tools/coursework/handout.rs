//! A student's copy of the checkout.
//!
//! It takes what a project is known to need, and does not copy all but the solutions. So history,
//! rendered pages, answers, an editor's backups and a teacher's notes all stay behind.

use super::check::HIDDEN;
use super::exercise::{FOLDER, STATEMENT};
use super::{create, read};
use anyhow::{Context, Result, bail, ensure};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use stepbook_chapters::source::{Book, Chapter, relative};
use walkdir::{DirEntry, WalkDir};

const TAKEN: &str = "Cargo.toml Cargo.lock build.rs README.md LICENSE .gitignore .gitattributes \
    .rustfmt.toml .cargo/config.toml .ci .github src tests benches examples \
    book/book.toml book/src book/theme book/proofs book/exercises";
/// All that a student gets of an exercise.
const OF_AN_EXERCISE: [&str; 5] = [STATEMENT, "starter.rs", "starter.v", "given.rs", "check.rs"];
/// What tools leave in the folders that are taken.
const CLUTTER: [&str; 4] = [".git", "target", "node_modules", "test-results"];
/// The test of the solutions, and the line that declares it.
const TEST: &str = "tests/tools/solutions.rs";
const DECLARATION: (&str, &str) = ("tests/tools/main.rs", "mod solutions;");

/// Writes the copy into a new or empty folder, and gives the number of its files. An autograder's
/// has the hidden checks too.
pub fn write(checkout: &Path, out: &Path, is_autograder: bool) -> Result<usize> {
    let shown = out.display();
    let is_empty = || fs::read_dir(out).is_ok_and(|mut entries| entries.next().is_none());
    ensure!(
        out.symlink_metadata().is_err() || is_empty(),
        "{shown} is in use, and a handout overwrites nothing: choose a new or empty folder"
    );
    let book = Book::scan(&checkout.join("book"));
    let checkout = &book.checkout;
    let absolute = std::path::absolute(out)?;
    let nearest = absolute.ancestors().find_map(|folder| folder.canonicalize().ok());
    let is_taken = |it: &Path| taken().any(|folder| it.starts_with(checkout.join(folder)));
    ensure!(
        !nearest.is_some_and(|folder| is_taken(&folder)),
        "{shown} is among the sources that it would copy: choose another folder"
    );

    let files = files(checkout, is_autograder)?;
    refuse_missing_includes(&book, &files)?;
    for file in &files {
        let (from, to) = (checkout.join(file), out.join(file));
        if file == DECLARATION.0 {
            let text = read(&from)?;
            let kept = text.split_inclusive('\n').filter(|line| line.trim() != DECLARATION.1);
            create(&to, kept.collect::<String>().as_bytes())?;
        } else {
            let mut bytes = fs::read(&from).with_context(|| format!("cannot read {file}"))?;
            // A script that was saved on Windows must still run on Gradescope.
            if bytes.starts_with(b"#!/") {
                bytes.retain(|&byte| byte != b'\r');
            }
            create(&to, &bytes)?;
            // Scripts stay executable.
            fs::set_permissions(&to, fs::metadata(&from)?.permissions())?;
        }
    }
    Ok(files.len())
}

fn taken() -> impl Iterator<Item = &'static str> {
    TAKEN.split_whitespace()
}

fn files(checkout: &Path, is_autograder: bool) -> Result<BTreeSet<String>> {
    let is_clutter = |entry: &DirEntry| {
        CLUTTER.iter().any(|name| entry.file_name() == *name) || has_pages(entry)
    };
    let mut files = BTreeSet::new();
    for root in taken().map(|root| checkout.join(root)).filter(|root| root.exists()) {
        for entry in WalkDir::new(root).into_iter().filter_entry(|entry| !is_clutter(entry)) {
            let entry = entry?;
            let file = relative(entry.path(), checkout);
            let is_withheld = file == TEST
                || (Path::new(&file).starts_with(FOLDER)
                    && !(is_autograder && entry.file_name() == HIDDEN)
                    && !OF_AN_EXERCISE.iter().any(|name| entry.file_name() == *name));
            if is_withheld || entry.file_type().is_dir() {
                continue;
            }
            // A link could lead to a solution.
            ensure!(entry.file_type().is_file(), "{file} is a link: put a copy in its place");
            files.insert(file);
        }
    }
    Ok(files)
}

/// Whether it is a rendered book, whose pages and search index hold the folded solutions.
fn has_pages(entry: &DirEntry) -> bool {
    ["print.html", ".stepbook-files"].iter().any(|sign| entry.path().join(sign).exists())
}

/// A page that shows a file which stays behind would not render.
fn refuse_missing_includes(book: &Book, files: &BTreeSet<String>) -> Result<()> {
    let mut statements = Vec::new();
    for file in files.iter().filter(|file| file.starts_with(FOLDER) && file.ends_with(STATEMENT)) {
        let path = book.checkout.join(file);
        let folder = path.with_file_name("");
        statements.push(Chapter::scan(file.clone(), file.clone(), &read(&path)?, &folder));
    }
    for chapter in book.files().chain(&statements) {
        for origin in &chapter.origins {
            let included = origin.included.as_ref().map(|path| relative(path, &book.checkout));
            if let Some(included) = included.filter(|file| !files.contains(file)) {
                let (file, line) = (&chapter.file, origin.line);
                bail!("{file}:{line}: this includes {included}, which a handout leaves out");
            }
        }
    }
    Ok(())
}
