//! The rendered book, in memory.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{fs, io};

use walkdir::WalkDir;

use super::html;
use super::source::relative;

/// Each file's contents, by its path from the front page's folder.
#[derive(Hash)]
pub struct Site(BTreeMap<String, Vec<u8>>);

impl Site {
    pub(super) fn read(folder: &Path) -> io::Result<Site> {
        let mut files = BTreeMap::new();
        for entry in WalkDir::new(folder) {
            let entry = entry?;
            if entry.file_type().is_file() {
                files.insert(relative(entry.path(), folder), fs::read(entry.path())?);
            }
        }
        Ok(Site(files))
    }

    pub fn get(&self, path: &str) -> Option<&[u8]> {
        self.0.get(path).map(Vec::as_slice)
    }

    pub fn files(&self) -> impl Iterator<Item = (&String, &[u8])> {
        self.0.iter().map(|(path, contents)| (path, contents.as_slice()))
    }

    pub(super) fn insert(&mut self, path: String, contents: Vec<u8>) {
        self.0.insert(path, contents);
    }

    /// Gives every page a `<meta>`. That is how `engine.js` learns of an engine without probing.
    pub fn announce(&mut self, name: &str, content: &str) {
        let meta = format!("<meta name=\"{name}\" content=\"{}\">\n", html::escape(content));
        for (_, page) in self.0.iter_mut().filter(|(path, _)| path.ends_with(".html")) {
            if let Some(end) = page.windows(7).position(|bytes| bytes == b"</head>") {
                page.splice(end..end, meta.bytes());
            }
        }
    }
}

/// A short name that changes when `contents` do.
pub fn fingerprint(contents: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    contents.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}
