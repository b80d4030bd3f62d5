//! The rendered book, in memory.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{fs, io};

use walkdir::WalkDir;

use super::{html, search};
use stepbook_chapters::source::relative;

/// Each file's contents, by its path from the front page's folder.
#[derive(Hash)]
pub struct Site(BTreeMap<String, Vec<u8>>);

impl Site {
    pub fn read(folder: &Path) -> io::Result<Site> {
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

    /// Names scripts and style sheets after what they finally hold, so that no cache serves an old
    /// one. mdBook names a file before it writes the names of others into it, and before we fill
    /// the search index.
    pub(super) fn rename_after_contents(&mut self) {
        let hashed: Vec<String> = self.0.keys().filter(|it| split(it).is_some()).cloned().collect();
        let mentions = |site: &Site, path: &String, others: &[String]| {
            let text = site.text(path).unwrap_or_default();
            others.iter().any(|other| other != path && text.contains(file_name(other)))
        };
        let mut stale = hashed.clone();
        stale.retain(|path| search::is_index(path) || mentions(self, path, &hashed));
        while !stale.is_empty() {
            // Renaming a file changes those that mention it, so they wait.
            let next = stale.iter().position(|path| !mentions(self, path, &stale));
            self.rename(&stale.remove(next.unwrap_or(0)));
        }
    }

    fn rename(&mut self, path: &str) {
        let Some(((stem, kind), contents)) = split(path).zip(self.0.remove(path)) else { return };
        let renamed = format!("{stem}-{}.{kind}", fingerprint(&contents));
        let (old, new) = (file_name(path), file_name(&renamed));
        let mentioning = self.0.keys().filter_map(|file| {
            let text = self.text(file).filter(|text| text.contains(old))?;
            Some((file.clone(), text.replace(old, new).into_bytes()))
        });
        let changed: Vec<_> = mentioning.collect();
        self.0.extend(changed);
        self.0.insert(renamed, contents);
    }

    /// The contents of a file that may name others.
    fn text(&self, path: &str) -> Option<&str> {
        let is_text = [".html", ".css", ".js"].iter().any(|kind| path.ends_with(kind));
        str::from_utf8(self.get(path).filter(|_| is_text)?).ok()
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

fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// What stands around the hash in one of mdBook's names, such as `theme/page-0123abcd.css`.
fn split(path: &str) -> Option<(&str, &str)> {
    let (stem, rest) = path.rsplit_once('-')?;
    let (hash, kind) = rest.split_once('.')?;
    let is_hash = hash.len() == 8 && hash.bytes().all(|digit| digit.is_ascii_hexdigit());
    (is_hash && kind != "html").then_some((stem, kind))
}

/// A short name that changes when `contents` do.
pub fn fingerprint(contents: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    contents.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}
