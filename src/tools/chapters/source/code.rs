//! Fingerprints of the code that is compiled into the program, to tell when it is out of date.

use std::collections::BTreeMap;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use walkdir::WalkDir;

use super::{Book, Kind, decode, relative};

/// The folder of the languages, from the root of the checkout.
pub const LANGUAGES: &str = "src/lang";

/// Whether a language of this name has its folder or its file there.
pub fn is_language(checkout: &Path, name: &str) -> bool {
    let place = checkout.join(LANGUAGES).join(name);
    name != "mod" && (place.is_dir() || place.with_extension("rs").is_file())
}

/// A fingerprint for each file, by its path from the root of the checkout.
pub type Fingerprints = BTreeMap<String, u64>;

/// Each chapter that has a claim. Its prose makes no difference.
pub fn claims(book: &Book) -> Fingerprints {
    let mut found = Fingerprints::new();
    for chapter in &book.chapters {
        let blocks = chapter.blocks.iter().filter(|b| b.runs() && b.kind != Kind::Example);
        let code: Vec<_> =
            blocks.map(|block| (block.kind == Kind::Claim, &block.name, &block.code)).collect();
        found.extend((!code.is_empty()).then(|| (chapter.file.clone(), fingerprint(code))));
    }
    found
}

/// Each Rust file in a folder of the checkout. Its line endings make no difference.
pub fn rust(checkout: &Path, folder: &str) -> Fingerprints {
    let paths = WalkDir::new(checkout.join(folder)).into_iter().flatten().map(|e| e.into_path());
    let files = paths.filter(|path| path.extension().is_some_and(|e| e == "rs") && !is_stray(path));
    let text = |path: &Path| fs::read(path).map(|bytes| decode(&bytes)).ok();
    files.map(|path| (relative(&path, checkout), fingerprint(text(&path)))).collect()
}

/// Editors and file managers leave swap files, backups and hidden files about.
pub fn is_stray(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with(['.', '#']) || name.ends_with('~')
}

pub(super) fn fingerprint(contents: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    contents.hash(&mut hasher);
    hasher.finish()
}
