//! Reads the book's Markdown. The build script and the `stepbook` program share this module, so
//! what is tested and what is rendered cannot differ.

mod block;
mod chapter;
pub mod code;
mod compiled;
mod decode;
mod escapes;
mod fence;
mod include;
pub mod inputs;
pub mod markdown;
mod moved;
mod problem;
pub mod tokens;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{Event, Parser, Tag};
use walkdir::WalkDir;

pub use block::Block;
pub use chapter::Chapter;
pub use decode::decode;
pub use fence::Kind;
pub use problem::Problem;

/// The book's table of contents.
pub const SUMMARY: &str = "SUMMARY.md";

/// Everything in a checkout whose Rust blocks are tested.
pub struct Book {
    /// The folder that holds the book's folder and `Cargo.toml`.
    pub checkout: PathBuf,
    /// The folder of the chapters.
    pub src: PathBuf,
    /// The text of `SUMMARY.md`.
    pub summary: String,
    /// The chapters that `SUMMARY.md` lists, in its order.
    pub chapters: Vec<Chapter>,
    /// The README, and any chapter that `SUMMARY.md` forgets.
    pub unlisted: Vec<Chapter>,
    /// The files that Cargo compiles, which are those that a listing may come from.
    pub compiled: BTreeSet<PathBuf>,
    problems: Vec<Problem>,
}

impl Book {
    /// Scans the book in the folder `root`. Whatever is wrong ends up in [`Book::problems`].
    pub fn scan(root: &Path) -> Self {
        let root = root.canonicalize().unwrap_or_else(|_| root.to_owned());
        let mut book = Self {
            checkout: root.parent().unwrap_or(&root).to_owned(),
            src: root.join("src"),
            summary: String::new(),
            chapters: Vec::new(),
            unlisted: Vec::new(),
            compiled: BTreeSet::new(),
            problems: Vec::new(),
        };
        book.read_chapters();
        book.follow_summary();
        book.require_claims();
        let readme = book.checkout.join("README.md");
        if readme.exists() {
            let readme = book.read_chapter(&readme, "README.md".to_owned());
            book.unlisted.extend(readme);
        }
        book.check_listings();
        book
    }

    /// Every file that was scanned.
    pub fn files(&self) -> impl Iterator<Item = &Chapter> {
        self.chapters.iter().chain(&self.unlisted)
    }

    /// Every problem found, by file and line.
    pub fn problems(&self) -> BTreeSet<Problem> {
        let of_chapters = self.files().flat_map(|chapter| &chapter.problems);
        self.problems.iter().chain(of_chapters).cloned().collect()
    }

    /// The language whose folder holds `chapter`.
    pub fn language<'a>(&self, chapter: &'a Chapter) -> Option<&'a str> {
        let (folder, _) = chapter.path.split_once('/')?;
        code::is_language(&self.checkout, folder).then_some(folder)
    }

    fn read(&mut self, path: &Path) -> Option<String> {
        let file = relative(path, &self.checkout);
        let problem = |error| Problem::new(&file, 1, format!("cannot be read: {error}"));
        let bytes = fs::read(path).map_err(|error| self.problems.push(problem(error)));
        bytes.ok().map(|bytes| decode(&bytes))
    }

    fn read_chapter(&mut self, location: &Path, path: String) -> Option<Chapter> {
        let text = self.read(location)?;
        Some(Chapter::scan(relative(location, &self.checkout), path, &text, location.parent()?))
    }

    fn read_chapters(&mut self) {
        let walk = WalkDir::new(&self.src).follow_links(true).sort_by_file_name().into_iter();
        // Editors and file managers leave hidden files about.
        let visible =
            walk.filter_entry(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
        for entry in visible.flatten().filter(|entry| entry.file_type().is_file()) {
            let path = relative(entry.path(), &self.src);
            if path.to_lowercase().ends_with(".md") && path != SUMMARY {
                let chapter = self.read_chapter(entry.path(), path);
                self.unlisted.extend(chapter);
            }
        }
    }

    fn follow_summary(&mut self) {
        let location = self.src.join(SUMMARY);
        let file = relative(&location, &self.checkout);
        self.summary = self.read(&location).unwrap_or_default();
        let lines = markdown::Lines::new(&self.summary);
        for (event, range) in Parser::new(&self.summary).into_offset_iter() {
            let Event::Start(Tag::Link { dest_url, .. }) = event else {
                continue;
            };
            let path = dest_url.trim_start_matches("./").replace("%20", " ");
            if let Some(index) = self.unlisted.iter().position(|chapter| chapter.path == path) {
                self.chapters.push(self.unlisted.remove(index));
            } else if !path.is_empty() {
                let twice = self.chapters.iter().any(|chapter| chapter.path == path);
                let cause = if twice {
                    "is listed twice"
                } else {
                    "is listed, but there is no such chapter"
                };
                self.problems.push(Problem::new(
                    &file,
                    lines.index(range.start) + 1,
                    format!("`{path}` {cause}"),
                ));
            }
        }
        for chapter in &mut self.unlisted {
            chapter.complain(1, format!("this chapter is missing from {file}"));
        }
    }

    fn require_claims(&mut self) {
        let lacks_claim = |chapter: &&Chapter| {
            self.language(chapter).is_some()
                && !chapter.path.ends_with("/index.md")
                && chapter.claim().is_none()
        };
        let cause = "a chapter in a language's folder must state its claim in a `rust,claim` block";
        let problems =
            self.files().filter(lacks_claim).map(|chapter| Problem::new(&chapter.file, 1, cause));
        self.problems.extend(problems.collect::<Vec<_>>());
    }

    fn check_listings(&mut self) {
        self.compiled = compiled::files(&self.checkout);
        for chapter in self.chapters.iter_mut().chain(&mut self.unlisted) {
            let listings = chapter.blocks.iter().filter(|block| block.kind == Kind::Listing);
            for origin in listings.flat_map(|block| &block.origins) {
                if let Some(file) =
                    origin.included.as_ref().filter(|file| !self.compiled.contains(*file))
                {
                    let cause = format!(
                        "`rust,ignore` is for code that Cargo compiles, and no `mod` leads to {}",
                        relative(file, &self.checkout)
                    );
                    chapter.problems.push(Problem::new(&chapter.file, origin.line, cause));
                    chapter.lacks_an_include = true;
                }
            }
        }
    }
}

/// The way from `base` down to `path`, with `/` on every system.
pub fn relative(path: &Path, base: &Path) -> String {
    let path = path.strip_prefix(base).unwrap_or(path).to_string_lossy();
    path.replace(std::path::MAIN_SEPARATOR, "/")
}
