//! Cutting a file into terms.

use super::ParseError;
use super::lex::{Lexicon, Position};
use super::spelling::breaks_line;
use crate::limits;

/// A bad term has no parse to say where it ends. It goes on over a line break that has one of
/// these before it, or one of those after it, unless that word is a term by itself.
const NEVER_LAST: &str = "let in if then else succ pred iszero not and play \
                          = + - * / -> → , ( [ :: ▷ |> ¬ ∧ & && /\\";
const NEVER_FIRST: &str = "in then else and = + * / -> → , ) ] :: ▷ |> ⊢ |- ∧ & && /\\";
const BINDERS: &str = "\\ λ lambda ∀ ∃ forall exists";

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|other| other.eq_ignore_ascii_case(word))
}

/// Reads each term of a file. A term ends at `;`, or at a line break where it is complete and the
/// next line is not indented further. An error gives its place in the whole file, and the terms
/// after it are still read.
pub fn parse_each<T>(
    text: &str,
    parse: impl Fn(&str) -> Result<T, ParseError>,
) -> impl Iterator<Item = Result<T, ParseError>> {
    parse_each_in(&Lexicon::default(), text, parse)
}

/// The same, except that a language that uses `;` or `#` keeps them.
pub(crate) fn parse_each_in<'a, T, Parse: Fn(&str) -> Result<T, ParseError>>(
    lexicon: &Lexicon,
    text: &'a str,
    parse: Parse,
) -> impl Iterator<Item = Result<T, ParseError>> + use<'a, T, Parse> {
    pieces(lexicon, text, Indentation::Continues, parse).map(|(_, term)| term)
}

/// What it means that a line is indented further than the first of a complete term.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Indentation {
    Continues,
    Ignored,
}

/// Each term, with the place where it starts.
pub(crate) fn pieces<'a, T, Parse: Fn(&str) -> Result<T, ParseError>>(
    lexicon: &Lexicon,
    text: &'a str,
    indentation: Indentation,
    parse: Parse,
) -> impl Iterator<Item = (Position, Result<T, ParseError>)> + use<'a, T, Parse> {
    let mut lines = lines(lexicon, text);
    if indentation == Indentation::Ignored {
        lines.iter_mut().for_each(|line| line.indent = 0);
    }
    let mut file = File { text, parse, lines, next: 0, rereading: Rereading::new() };
    std::iter::from_fn(move || Some((file.lines.get(file.next)?.start, file.term())))
}

/// Blanks in place of a text. Every byte and every line keeps its place.
pub(crate) fn blank(text: &str) -> String {
    let kept = |c: char| breaks_line(c) || c == '\t';
    text.chars().map(|c| if kept(c) { c.into() } else { " ".repeat(c.len_utf8()) }).collect()
}

impl Lexicon {
    /// The text with blanks for its comments, and for `-- …` and `{- … -}` too.
    pub(crate) fn without_comments(&self, text: &str) -> String {
        let mut blocks = vec![("{-", "-}"), ("/*", "*/")];
        let (mut plain, mut rest) = (String::new(), text);
        while let Some(next) = rest.chars().next() {
            let opens = |mark: &str| rest.starts_with(mark) && !self.claims(mark);
            let comment = if opens("#") || opens("--") && !opens("-->") {
                Some(rest.find(breaks_line).unwrap_or(rest.len()))
            } else if let Some(at) = blocks.iter().position(|(open, _)| opens(open)) {
                let end = rest[2..].find(blocks[at].1).map(|end| end + 4);
                // The parser reports one that is not closed, and no later one is closed either.
                if end.is_none() {
                    blocks.remove(at);
                }
                end
            } else {
                None
            };
            let (passed, after) = rest.split_at(comment.unwrap_or(next.len_utf8()));
            match comment {
                Some(_) => plain += &blank(passed),
                None => plain += passed,
            }
            rest = after;
        }
        plain
    }
}

/// Only its parser knows whether a term is complete, so an unfinished one is read again with each
/// further line. This bounds that work for a whole text.
pub(crate) struct Rereading(usize);

impl Rereading {
    pub fn new() -> Rereading {
        Rereading(limits::REREAD_BYTES)
    }

    /// Pays for reading so many bytes again.
    pub fn spend(&mut self, bytes: usize) -> Result<(), &'static str> {
        let refusal = "too many lines and arrows come in the middle of terms for reading to go on; \
                       indent the later lines of each term";
        self.0 = self.0.checked_sub(bytes).ok_or(refusal)?;
        Ok(())
    }
}

/// A line, or the part of one between two `;`.
struct Line {
    start: Position,
    end: usize,
    indent: usize,
    /// A `;` or the end of the text follows it.
    closed: bool,
    first: String,
    last: String,
    /// It has a binder, so a point at its end is no full stop.
    binds: bool,
}

fn lines(lexicon: &Lexicon, text: &str) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for lexeme in lexicon.lexemes(text) {
        let (start, end, indent) = (lexeme.position, lexeme.span.end, lexeme.indent);
        let binds = is_among(BINDERS, &lexeme.text);
        let closes = lexeme.text == ";" && !lexicon.claims(";");
        match lines.last_mut().filter(|line| !line.closed) {
            Some(line) if closes => line.closed = true,
            Some(line) if !lexeme.starts_line || line.last == ";" || lexeme.text == ";" => {
                (line.end, line.last, line.binds) = (end, lexeme.text, line.binds || binds);
            }
            _ if closes => {}
            _ => {
                let (first, last) = (lexeme.text.clone(), lexeme.text);
                lines.push(Line { start, end, indent, closed: false, first, last, binds });
            }
        }
    }
    if let Some(last) = lines.last_mut() {
        last.closed = true;
    }
    lines
}

struct File<'a, Parse> {
    text: &'a str,
    parse: Parse,
    lines: Vec<Line>,
    next: usize,
    rereading: Rereading,
}

impl<T, Parse: Fn(&str) -> Result<T, ParseError>> File<'_, Parse> {
    fn term(&mut self) -> Result<T, ParseError> {
        let first = self.next;
        let start = self.lines[first].start;
        // The lines at which the term could have ended, had it been complete.
        let mut breaks = Vec::new();
        loop {
            self.next += 1;
            let last = &self.lines[self.next - 1];
            if !last.closed && self.lines[self.next].indent > self.lines[first].indent {
                continue;
            }
            // A state may stop at its turnstile, but not if the next line is its program.
            if !last.closed
                && is_among("⊢ |-", &last.last)
                && self.read(first, self.next).is_ok()
                && self.read(first, self.next + 1).is_ok()
            {
                continue;
            }
            let error = match self.read(first, self.next) {
                Err(error) => error,
                term => return term,
            };
            if !error.incomplete || last.closed {
                let Some(resumed) = self.swallowed(&breaks, &error) else {
                    self.skip_the_rest(first);
                    return Err(error);
                };
                self.next = resumed;
                return self.read(first, resumed);
            }
            if let Err(refusal) = self.rereading.spend(last.end - start.offset) {
                self.next = self.lines.len();
                return Err(ParseError::at(self.text, start, refusal));
            }
            breaks.push(self.next);
        }
    }

    /// Passes over the later lines of a bad term, which would mean something else on their own.
    fn skip_the_rest(&mut self, first: usize) {
        let joins = |words, word: &str| is_among(words, word) && (self.parse)(word).is_err();
        while let [last, next, ..] = &self.lines[self.next - 1..]
            && !last.closed
            && (next.indent > self.lines[first].indent
                || last.binds && last.last == "."
                || joins(NEVER_LAST, &last.last)
                || joins(NEVER_FIRST, &next.first))
        {
            self.next += 1;
        }
    }

    /// A term that lacks its end, such as `(1 + 2`, takes in the terms after it until it fails.
    /// This finds the first of those. A line such as `else b` shows that there were none before it.
    fn swallowed(&self, breaks: &[usize], error: &ParseError) -> Option<usize> {
        let (mut found, mut end) = (None, self.next);
        for &line in breaks.iter().rev() {
            let start = self.lines[line].start.offset;
            match self.read(line, end) {
                Err(alone) if alone.offset() == start => break,
                Err(_) if error.offset() != start => {}
                _ => found = Some(line),
            }
            end = line;
        }
        found
    }

    fn read(&self, from: usize, to: usize) -> Result<T, ParseError> {
        let (start, end) = (self.lines[from].start, self.lines[to - 1].end);
        (self.parse)(&self.text[start.offset..end]).map_err(|error| error.within(self.text, start))
    }
}
