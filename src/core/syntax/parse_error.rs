//! An error that points at a place in the text.

use super::lex::Position;
use super::spelling::{breaks_line, is_invisible};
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
        let offset = text.floor_char_boundary(offset);
        let line = text[..offset].matches('\n').count() + 1;
        let column = text[..offset].chars().rev().take_while(|c| *c != '\n').count() + 1;
        ParseError::at(text, Position { offset, line, column }, message)
    }

    /// It looks only at the text nearby, so that a file full of errors is still read quickly.
    pub(crate) fn at(text: &str, position: Position, message: impl Into<String>) -> ParseError {
        let Position { offset, line, column } = position;
        let (before, after) = text.split_at(text.floor_char_boundary(offset));
        let before = quote(before.chars().rev()).chars().rev().collect();
        let (message, after) = (message.into(), quote(after.chars()));
        ParseError { line, column, message, incomplete: false, offset, before, after }
    }

    /// The same error, placed in a larger `text` where the faulty one began at `start`.
    pub(crate) fn within(self, text: &str, start: Position) -> ParseError {
        let position = Position {
            offset: start.offset + self.offset,
            line: start.line + self.line - 1,
            column: if self.line == 1 { start.column + self.column - 1 } else { self.column },
        };
        ParseError { incomplete: self.incomplete, ..ParseError::at(text, position, self.message) }
    }

    /// The same error, in the `text` that a copy with some parts blanked was made from.
    pub(crate) fn quoting(self, text: &str) -> ParseError {
        ParseError {
            incomplete: self.incomplete,
            ..ParseError::new(text, self.offset, self.message)
        }
    }

    /// The same error, with the message that `hint` gives for it, if it gives one.
    #[must_use]
    pub fn reworded(
        mut self,
        text: &str,
        hint: fn(&str, &ParseError) -> Option<String>,
    ) -> ParseError {
        self.message = hint(text, &self).unwrap_or(self.message);
        self
    }

    /// The byte of the text at which it is.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

/// The first characters, as far as the line goes, each one column wide.
fn quote(characters: impl Iterator<Item = char>) -> String {
    let line = characters.take(QUOTED).take_while(|c| !breaks_line(*c));
    line.filter(|c| !is_invisible(*c)).map(|c| if c.is_control() { ' ' } else { c }).collect()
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
