//! An error that points at a place in the text.

use std::fmt;

/// How many characters are quoted on either side of the place.
const QUOTED: usize = 60;

/// Why some text is not a term. It displays with the offending line and a caret.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    /// The line, from 1.
    pub line: usize,
    /// The character within the line, from 1.
    pub column: usize,
    /// What was expected there, or what is wrong.
    pub message: String,
    /// The text is right as far as it goes, but stops too soon.
    pub incomplete: bool,
    offset: usize,
    before: String,
    after: String,
}

impl ParseError {
    /// An error at a byte offset of `text`.
    pub fn new(text: &str, offset: usize, message: impl Into<String>) -> ParseError {
        let (before, after) = text.split_at(text.floor_char_boundary(offset));
        let line = before.matches('\n').count() + 1;
        let before = before.rsplit('\n').next().unwrap_or_default();
        let after = after.lines().next().unwrap_or_default();
        let column = before.chars().count() + 1;
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        ParseError {
            line,
            column,
            message: message.into(),
            incomplete: false,
            offset,
            before: before.chars().skip(column.saturating_sub(QUOTED)).map(printable).collect(),
            after: after.chars().take(QUOTED).map(printable).collect(),
        }
    }

    /// The same error, placed in a larger `text` where the faulty one began at byte `start`.
    #[must_use]
    pub fn within(self, text: &str, start: usize) -> ParseError {
        ParseError {
            incomplete: self.incomplete,
            ..ParseError::new(text, start + self.offset, self.message)
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let ParseError { line, column, message, before, after, .. } = self;
        let indent = " ".repeat(before.chars().count());
        write!(out, "line {line}, column {column}: {message}\n  {before}{after}\n  {indent}^")
    }
}

impl fmt::Debug for ParseError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl std::error::Error for ParseError {}
