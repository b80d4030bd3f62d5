//! What Cargo must watch.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::source::{Book, Kind, inputs};

/// The files and folders on which the generated tests and claims depend.
///
/// A change to any of them recompiles the whole package, so a file that is only shown is left
/// out while its include works. Rendering the book, which a test does, checks those afresh.
pub fn paths(book: &Book) -> BTreeSet<PathBuf> {
    let mut paths =
        BTreeSet::from(["README.md", inputs::CODE, inputs::LOCK].map(|p| book.checkout.join(p)));
    paths.insert(book.src.clone());
    for chapter in book.files() {
        let run = chapter.blocks.iter().filter(|block| block.kind != Kind::Listing);
        let prose = chapter.origins.iter().filter(|origin| !origin.in_fence);
        let origins = run.flat_map(|block| &block.origins).chain(prose);
        paths.extend(origins.filter_map(|origin| origin.included.clone()));
        if chapter.lacks_an_include {
            let folders = [book.checkout.clone(), book.src.with_file_name("")];
            let entries = folders.into_iter().flat_map(fs::read_dir).flatten().flatten();
            paths.extend(entries.map(|entry| entry.path()).filter(|path| may_hold_includes(path)));
        }
    }
    // Cargo takes a missing path for one that always changes.
    paths.retain(|path| path.exists());
    paths
}

fn may_hold_includes(path: &Path) -> bool {
    const FOLDERS: [&str; 6] = ["src", "tests", "benches", "examples", "exercises", "theme"];
    path.is_file() || FOLDERS.iter().any(|folder| path.ends_with(folder))
}
