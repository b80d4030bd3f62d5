//! What a directive may know about the chapter it stands in.

use stepbook_chapters::source::{Book, Chapter};

/// The chapter that is being rendered.
#[derive(Clone, Copy)]
pub struct Page<'a> {
    book: &'a Book,
    chapter: &'a Chapter,
    language: Option<&'a str>,
}

impl<'a> Page<'a> {
    /// The page of a chapter of `book`.
    pub fn new(book: &'a Book, chapter: &'a Chapter) -> Self {
        Self { book, chapter, language: book.language(chapter) }
    }

    /// The chapter's path in the book, such as `expr/soundness.md`.
    pub fn path(&self) -> &'a str {
        &self.chapter.path
    }

    /// The path without `.md`, which is also the id of the chapter's claim.
    pub fn id(&self) -> &'a str {
        self.chapter.id()
    }

    /// The claim that a directive means by `id`, by `#name`, or by nothing.
    pub fn claim_id(&self, written: Option<&str>) -> String {
        match written.unwrap_or_default() {
            name if name.is_empty() || name.starts_with('#') => format!("{}{name}", self.id()),
            id => id.to_owned(),
        }
    }

    /// The language whose folder holds the chapter.
    pub fn language(&self) -> Option<&'a str> {
        self.language
    }

    /// The way from this page up to the front page's folder: `../` for each folder, or nothing.
    pub fn root(&self) -> String {
        "../".repeat(self.path().matches('/').count())
    }

    /// The book's folder.
    pub fn folder(&self) -> &'a std::path::Path {
        self.book.src.parent().unwrap_or(&self.book.src)
    }

    /// The Markdown of the chapter with this id.
    pub fn source_of(&self, id: &str) -> Option<&'a str> {
        Some(&self.chapters().find(|chapter| chapter.id() == id)?.text)
    }

    /// Every chapter of the book, in order.
    pub fn chapters(&self) -> impl Iterator<Item = &'a Chapter> {
        self.book.chapters.iter()
    }
}
