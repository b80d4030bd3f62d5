//! The text of a sequence, and reading a term from some of its lexemes.

use crate::catalog::{Opened, State};
use crate::syntax::{Lexeme, ParseError, Rereading, Tree};
use std::cell::RefCell;

pub(super) struct Source<'a> {
    pub language: &'a Opened,
    pub text: &'a str,
    rereading: RefCell<Rereading>,
}

/// Why some lexemes cannot be read. Most are tried and dropped, so it has no line and column yet.
#[derive(Clone)]
pub(crate) struct Fault {
    pub offset: usize,
    pub message: String,
    /// The lexemes are right as far as they go, so they may have been cut in the wrong place.
    pub incomplete: bool,
}

impl Fault {
    pub fn new(offset: usize, message: impl Into<String>) -> Fault {
        Fault { offset, message: message.into(), incomplete: false }
    }

    pub fn at(place: &Lexeme, message: impl Into<String>) -> Fault {
        Fault::new(place.span.start, message)
    }

    /// Just after the last of some lexemes.
    pub fn after(words: &[Lexeme], message: impl Into<String>) -> Fault {
        Fault::new(words.last().map_or(0, |last| last.span.end), message)
    }

    pub fn placed_in(self, text: &str) -> ParseError {
        let mut error = ParseError::new(text, self.offset, self.message);
        error.incomplete = self.incomplete;
        error
    }
}

impl<'a> Source<'a> {
    pub fn new(language: &'a Opened, text: &'a str) -> Self {
        Source { language, text, rereading: Rereading::new().into() }
    }

    /// The term that these lexemes spell. If there are none, the fault lies at `before`.
    pub fn parse(&self, words: &[Lexeme], before: &Lexeme) -> Result<State, Fault> {
        let start = words.first().unwrap_or(before).span.start;
        self.language.parse_term(&self.spelled(words)).map_err(|error| Fault {
            offset: start + error.offset(),
            incomplete: error.incomplete,
            message: error.message,
        })
    }

    /// Their text, with blanks in place of any lexemes that were left out from among them.
    pub fn spelled(&self, words: &[Lexeme]) -> String {
        let mut spelled = String::new();
        let mut end = words.first().map_or(0, |first| first.span.start);
        for word in words {
            let gap = &self.text[end..word.span.start];
            match self.language.lexicon().lexemes(gap).next() {
                Some(_) => spelled.extend(std::iter::repeat_n(' ', gap.len())),
                None => spelled += gap,
            }
            spelled += &self.text[word.span.clone()];
            end = word.span.end;
        }
        spelled
    }

    /// Pays for reading these lexemes again.
    pub fn reread(&self, words: &[Lexeme]) -> Result<(), Fault> {
        let (Some(first), Some(last)) = (words.first(), words.last()) else { return Ok(()) };
        self.spend(last.span.end - first.span.start, first)
    }

    pub fn spend(&self, bytes: usize, place: &Lexeme) -> Result<(), Fault> {
        self.rereading.borrow_mut().spend(bytes).map_err(|why| Fault::at(place, why))
    }
}

/// The text of a lexeme, or nothing past the end.
pub(crate) fn word(words: &[Lexeme], at: usize) -> &str {
    words.get(at).map_or("", |lexeme| &lexeme.text)
}

/// Whether `text` is one of the `spellings`, which spaces separate, in any letter case.
pub(crate) fn is_among(spellings: &str, text: &str) -> bool {
    spellings.split(' ').any(|spelling| spelling.eq_ignore_ascii_case(text))
}

pub(super) fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() && c != 'λ' || c == '_')
}

pub(super) fn touches(words: &[Lexeme], at: usize) -> bool {
    words.get(at).is_some_and(|lexeme| lexeme.touches)
}

/// The position after the first of `spellings` that is at `at`. Each may be several lexemes long.
pub(super) fn symbol(words: &[Lexeme], at: usize, spellings: &str) -> Option<usize> {
    spellings.split(' ').find_map(|spelling| {
        let mut rest = spelling.strip_prefix(words.get(at)?.text.as_str())?;
        let mut next = at + 1;
        while !rest.is_empty() {
            rest = rest.strip_prefix(word(words, next)).filter(|_| touches(words, next))?;
            next += 1;
        }
        Some(next)
    })
}

/// The position of the next line's first lexeme.
pub(super) fn line_end(words: &[Lexeme], at: usize) -> usize {
    (at + 1..words.len()).find(|&next| words[next].starts_line).unwrap_or(words.len())
}

/// How a lexeme changes the number of open brackets.
pub(super) fn nesting(text: &str) -> isize {
    match text {
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}

/// Whether any token of the tree is spelled so.
pub(super) fn mentions(tree: &Tree, name: &str) -> bool {
    matches!(tree, Tree::Leaf(_, text) if text == name)
        || tree.children().iter().any(|child| mentions(child, name))
}
