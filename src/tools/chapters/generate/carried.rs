//! The copy of the book's sources that the program carries, so that it works outside a checkout.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{fs, io};

use walkdir::{DirEntry, WalkDir};

use super::update;
use crate::source::{Book, code, inputs, relative};

/// What is carried whole, from the book's folder.
const WHOLE: [&str; 5] = ["book.toml", "src", "theme", "exercises", "proofs"];
/// What is never carried, even if a chapter includes it, from the root of the checkout.
const NEVER: [&str; 3] = ["answers", "target", "book/build"];

/// The paths to watch in order to see every change to what is carried.
pub fn watched(book: &Book) -> impl Iterator<Item = PathBuf> {
    let whole = WHOLE.map(|name| book.src.with_file_name(name));
    whole.into_iter().filter(|path| path.exists()).chain(files(book))
}

/// The book's own files, those that it includes, and the Rust that a listing may come from.
pub fn files(book: &Book) -> BTreeSet<PathBuf> {
    let is_kept = |entry: &DirEntry| {
        // A Coq editor leaves what it compiles beside the proofs.
        let is_compiled = |end| ["vo", "vok", "vos", "glob"].iter().any(|coq| end == *coq);
        !entry.path().extension().is_some_and(is_compiled)
            && !code::is_stray(entry.path())
            && !entry.path().join("CACHEDIR.TAG").exists()
    };
    let walk = |name| {
        let walk = WalkDir::new(book.src.with_file_name(name)).follow_links(true);
        walk.into_iter().filter_entry(is_kept).flatten().map(DirEntry::into_path)
    };
    let origins = book.chapters.iter().flat_map(|chapter| &chapter.origins);
    let mut files: BTreeSet<PathBuf> = WHOLE.into_iter().flat_map(walk).collect();
    files.extend(origins.filter_map(|origin| origin.included.clone()));
    files.extend(book.compiled.iter().cloned());
    files.retain(|file| {
        file.is_file()
            && file.strip_prefix(&book.checkout).is_ok_and(|inside| {
                !NEVER.iter().any(|folder| inside.starts_with(folder))
                    && !inside.iter().any(|name| name == "node_modules")
            })
    });
    files
}

/// Writes `carried.rs`, which is the value of a `Carried`, and the bytes that it includes.
///
/// `core` is where the sources of `src/core` are. A package of this checkout lacks them.
pub fn write(book: &Book, core: &Path, out: &Path) -> io::Result<()> {
    let of_core = code::rust(core, "").into_keys();
    let mut places: BTreeMap<String, PathBuf> =
        of_core.map(|file| (format!("src/core/{file}"), core.join(file))).collect();
    places.extend(files(book).into_iter().map(|file| (relative(&file, &book.checkout), file)));
    let (mut bytes, mut lengths) = (Vec::new(), Vec::new());
    for (name, file) in places {
        let contents = fs::read(&file)?;
        lengths.push((name, contents.len()));
        bytes.extend(contents);
    }
    let rules = Vec::from_iter(code::rust(&book.checkout, code::LANGUAGES));
    let claims = Vec::from_iter(code::claims(book));
    let inputs = Vec::from_iter(inputs::of(book));
    let source = format!(
        "Carried {{ files: &{lengths:?}, bytes: include_bytes!(\"carried.bin\"), \
         rules: &{rules:?}, claims: &{claims:?}, inputs: &{inputs:?} }}"
    );
    update(&out.join("carried.bin"), &bytes)?;
    update(&out.join("carried.rs"), source.as_bytes())
}
