//! Cutting text into words, numbers and symbols. A token such as `:=` is symbols that touch.

use super::spelling::{breaks_line, extend_word, is_invisible, standard, starts_word};
use super::{ParseError, Syntax};
use crate::limits;
use std::ops::Range;

const LONG_SYMBOLS: [&str; 6] = ["->", "|>", "|-", "::", "&&", "/\\"];
/// The starts of comments, and what ends a term in a file.
const MARKS: [&str; 3] = ["#", "/*", ";"];
const TAB_WIDTH: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    Word,
    Number,
    Symbol,
}

/// A word, number or symbol, in its standard spelling.
#[derive(Clone, Debug)]
pub struct Lexeme {
    pub(super) class: Class,
    pub(crate) text: String,
    pub(crate) span: Range<usize>,
    pub(crate) position: Position,
    /// The width of the blanks that start its line.
    pub(crate) indent: usize,
    pub(crate) starts_line: bool,
    /// Nothing visible parts it from the lexeme before.
    pub(crate) touches: bool,
}

/// A word, number or symbol with its place, for a hint that goes by the layout of a text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Word {
    /// Its standard spelling.
    pub text: String,
    /// The byte at which it starts.
    pub offset: usize,
    /// The byte after it.
    pub end: usize,
    /// The width of the blanks that start its line.
    pub indent: usize,
    /// Whether it is the first of its line.
    pub starts_line: bool,
}

/// The words of `text` as the parser of `T` sees them, with no comments.
pub fn words<T: Syntax>(text: &str) -> Vec<Word> {
    let word = |Lexeme { text, span, indent, starts_line, .. }| Word {
        text,
        offset: span.start,
        end: span.end,
        indent,
        starts_line,
    };
    T::sort().vocabulary().lexicon.lexemes(text).map(word).collect()
}

/// A byte offset, with its line and column as an editor counts them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
}

/// Those of the lexer's own symbols that would get in the way of a language's tokens.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lexicon(Vec<&'static str>);

impl Lexicon {
    /// A parser that is all by hand may look for a long symbol that no template shows.
    pub(crate) fn of(tokens: &[&str], is_declared: bool) -> Lexicon {
        let any = |test: &dyn Fn(&str) -> bool| tokens.iter().any(|token| test(token));
        // In `|-1|`, the first two characters are no turnstile.
        let straddles = |symbol: &&str| {
            let (first, second) = symbol.split_at(1);
            is_declared
                && !tokens.contains(symbol)
                && any(&|it| it.ends_with(first))
                && (second == "-" || any(&|it| it.starts_with(second)))
        };
        let marks = MARKS.into_iter().filter(|mark| any(&|it| it.contains(mark)));
        Lexicon(marks.chain(LONG_SYMBOLS.into_iter().filter(straddles)).collect())
    }

    /// Whether the language has its own use for this symbol.
    pub(super) fn claims(&self, symbol: &str) -> bool {
        self.0.contains(&symbol)
    }

    pub(super) fn lex(&self, text: &str) -> Result<Vec<Lexeme>, ParseError> {
        let lexemes: Vec<Lexeme> = self.lexemes(text).collect();
        let error = lexemes.iter().enumerate().find_map(|(index, lexeme)| {
            let fault = fault(lexeme, lexemes.get(index + 1))?;
            Some(ParseError::at(text, lexeme.position, fault))
        });
        error.map_or(Ok(lexemes), Err)
    }

    /// Never fails, so that one bad term does not hide the others in its file.
    pub(crate) fn lexemes<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Lexeme> {
        let at = Position { offset: 0, line: 1, column: 1 };
        let mut lexer = Lexer { lexicon: self, text, at, indent: None };
        std::iter::from_fn(move || lexer.lexeme())
    }
}

fn fault(Lexeme { class, text, .. }: &Lexeme, next: Option<&Lexeme>) -> Option<String> {
    match class {
        Class::Symbol if text == "/*" => Some("this comment has no closing `*/`".into()),
        Class::Word if text.chars().count() > limits::NAME_LENGTH => {
            Some(format!("a name may have at most {} characters", limits::NAME_LENGTH))
        }
        Class::Number if text.len() - usize::from(text.contains('.')) > limits::DIGITS => {
            Some(format!("a number may have at most {} digits", limits::DIGITS))
        }
        Class::Number if next.is_some_and(|next| next.touches && next.class == Class::Word) => {
            let advice = "put an operator or a space between them";
            Some(format!("the number `{text:.40}` runs into a name: {advice}"))
        }
        _ => None,
    }
}

#[derive(Clone, Copy)]
struct Lexer<'a> {
    lexicon: &'a Lexicon,
    text: &'a str,
    at: Position,
    /// That of the last lexeme. There is none before the first.
    indent: Option<usize>,
}

impl Lexer<'_> {
    fn lexeme(&mut self) -> Option<Lexeme> {
        let mut new_line = self.indent.is_none().then(|| self.margin());
        let mut touches = new_line.is_none();
        loop {
            if self.take(breaks_line).is_some() {
                new_line = Some(self.margin());
            } else if self.take(char::is_whitespace).is_none() && !self.comment(&mut new_line) {
                break;
            }
            touches = false;
        }
        self.skip_invisible();
        let position = self.at;
        let (class, text) = self.spelling()?;
        self.indent = new_line.or(self.indent);
        let (span, indent) = (position.offset..self.at.offset, self.indent?);
        let starts_line = new_line.is_some();
        Some(Lexeme { class, text, span, position, indent, starts_line, touches })
    }

    fn spelling(&mut self) -> Option<(Class, String)> {
        if self.take_own("/*") {
            self.at.offset = self.text.len();
            return Some((Class::Symbol, "/*".to_owned()));
        }
        if let Some(symbol) = LONG_SYMBOLS.into_iter().find(|symbol| self.take_own(symbol)) {
            return Some((Class::Symbol, symbol.to_owned()));
        }
        let first = self.take(|_| true)?;
        let mut text = String::from(first);
        if first.is_ascii_digit() {
            text.extend(std::iter::from_fn(|| self.digit()));
            let mut ahead = *self;
            if ahead.take_all(".") && ahead.digit().is_some() {
                text.extend(self.take(|_| true));
                text.extend(std::iter::from_fn(|| self.digit()));
            }
            Some((Class::Number, text))
        } else if starts_word(first) {
            while self.take(|c| extend_word(&mut text, c)).is_some() {}
            Some((Class::Word, text))
        } else {
            Some((Class::Symbol, text))
        }
    }

    /// Skips the blanks at the start of a line, and gives their width.
    fn margin(&mut self) -> usize {
        let mut width = 0;
        while let Some(blank) = self.take(|c| c.is_whitespace() && !breaks_line(c)) {
            width += if blank == '\t' { TAB_WIDTH - width % TAB_WIDTH } else { 1 };
        }
        width
    }

    /// Skips a whole comment, if one comes next.
    fn comment(&mut self, new_line: &mut Option<usize>) -> bool {
        if self.take_own("#") {
            while self.take(|c| !breaks_line(c)).is_some() {}
            return true;
        }
        let mut ahead = *self;
        if !ahead.take_own("/*") {
            return false;
        }
        while !ahead.take_all("*/") {
            match ahead.take(|_| true) {
                Some(c) if breaks_line(c) => *new_line = Some(ahead.margin()),
                Some(_) => {}
                None => return false,
            }
        }
        *self = ahead;
        true
    }

    fn digit(&mut self) -> Option<char> {
        self.take(|c| c.is_ascii_digit())
    }

    fn take_own(&mut self, symbol: &str) -> bool {
        !self.lexicon.claims(symbol) && self.take_all(symbol)
    }

    fn take_all(&mut self, wanted: &str) -> bool {
        let start = self.at;
        let found = wanted.chars().all(|wanted| self.take(|c| c == wanted).is_some());
        if !found {
            self.at = start;
        }
        found
    }

    /// Reads the next visible character in its standard spelling, if it is `wanted`.
    fn take(&mut self, wanted: impl FnOnce(char) -> bool) -> Option<char> {
        let written = self.text[self.at.offset..].chars().find(|c| !is_invisible(*c))?;
        let c = standard(written);
        wanted(c).then(|| {
            self.skip_invisible();
            self.pass(written);
            c
        })
    }

    fn skip_invisible(&mut self) {
        let rest = self.text[self.at.offset..].chars();
        rest.take_while(|c| is_invisible(*c)).for_each(|c| self.pass(c));
    }

    fn pass(&mut self, c: char) {
        self.at.offset += c.len_utf8();
        self.at.column += 1;
        if c == '\n' {
            (self.at.line, self.at.column) = (self.at.line + 1, 1);
        }
    }
}
