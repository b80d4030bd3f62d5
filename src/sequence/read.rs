//! Cutting a sequence into terms, arrows and rule names, with the lexer that reads every term.

use super::{Verified, Written};
use crate::catalog::{Opened, State};
use crate::limits;
use crate::semantics::Outcome;
use crate::syntax::{Lexeme, ParseError, lex_leniently};

/// Word turns `-->` and `==>` into the last two, which are characters of its Wingdings font.
const ARROWS: &str = "-> → => ⇒ ↦ --> ==> |-> —> ⟶ ⟹ ⟼ ➔ \u{f0e0} \u{f0e8}";
const STARS: &str = "* ^* ⋆ ＊";
const ENDINGS: [Outcome; 3] = [Outcome::Value, Outcome::Stuck, Outcome::Diverges];

pub(super) fn sequence(language: &Opened, text: &str) -> Result<Verified, ParseError> {
    if text.len() > limits::SEQUENCE_BYTES {
        let message = format!("a sequence may be at most {} bytes long", limits::SEQUENCE_BYTES);
        return Err(ParseError::new(text, 0, message));
    }
    let reader = Reader::new(language, text);
    if reader.lexemes.is_empty() || reader.symbol(0, ARROWS).is_some() {
        return Err(reader.error(0, "a sequence starts with a term"));
    }
    let Entry { term: start, rules, mut next } = reader.entry(0, 0)?;
    if !rules.is_empty() {
        return Err(reader.error(0, "rules go after the term that a step leads to, not the first"));
    }
    let mut sequence = Verified { start, steps: Vec::new(), ending: None, mistake: None };
    while let Some(&Place { line, .. }) = reader.places.get(next) {
        if let Some(after) = reader.symbol(next, ARROWS) {
            let (starred, entry) = reader.step(next, after)?;
            sequence.steps.push(Written { line, starred, to: entry.term, rules: entry.rules });
            next = entry.next;
        } else if let Some((outcome, after)) = reader.ending(next) {
            if after < reader.lexemes.len() {
                return Err(reader.error(after, format!("nothing may follow `{outcome}`")));
            }
            sequence.ending = Some((line, outcome));
            break;
        } else {
            let wanted = "expected an arrow such as `->`, or a last line `value` or `stuck`";
            return Err(reader.error(next, wanted));
        }
    }
    Ok(sequence)
}

/// Positions count lexemes.
struct Reader<'a> {
    language: &'a Opened,
    text: &'a str,
    lexemes: Vec<Lexeme>,
    places: Vec<Place>,
}

/// The line that a lexeme is on.
#[derive(Clone, Copy)]
struct Place {
    line: usize,
    indent: usize,
    starts_line: bool,
}

/// A term, the rules after it, and the position after those.
struct Entry {
    term: State,
    rules: Vec<String>,
    next: usize,
}

impl<'a> Reader<'a> {
    fn new(language: &'a Opened, text: &'a str) -> Self {
        let lexemes = lex_leniently(text);
        let (mut place, mut end) = (Place { line: 1, indent: 0, starts_line: true }, 0);
        let mut places = Vec::new();
        for lexeme in &lexemes {
            let gap = &text[end..lexeme.span.start];
            // Word processors break lines with the last three.
            let breaks = ['\n', '\r', '\u{b}', '\u{2028}', '\u{2029}'];
            place.line += gap.matches('\n').count();
            place.starts_line = end == 0 || gap.contains(breaks);
            if place.starts_line {
                place.indent = gap
                    .chars()
                    .rev()
                    .take_while(|c| c.is_whitespace() && !breaks.contains(c))
                    .count();
            }
            places.push(place);
            end = lexeme.span.end;
        }
        Reader { language, text, lexemes, places }
    }

    /// What follows an arrow. A machine's state can itself start with `*`, so a star is read
    /// both ways, first as its spacing suggests.
    fn step(&self, arrow: usize, after: usize) -> Result<(bool, Entry), ParseError> {
        let plain = || Ok((false, self.entry(arrow, after)?));
        let Some(after_star) = self.symbol(after, STARS) else { return plain() };
        let starred = || Ok((true, self.entry(arrow, after_star)?));
        if self.touches_previous(after) {
            starred().or_else(|error| plain().map_err(|_| error))
        } else {
            plain().or_else(|error| starred().map_err(|_| error))
        }
    }

    /// The term at `from`, on the line that has `head`. It ends at an arrow or at a line that is
    /// not indented further, once it is complete: the arrow of `\x -> x` does not end it.
    fn entry(&self, head: usize, from: usize) -> Result<Entry, ParseError> {
        let mut unfinished = 0;
        for next in from..self.lexemes.len() {
            let Place { starts_line, indent, .. } = self.places[next];
            let arrow = self.symbol(next, ARROWS).is_some();
            let outdented = indent <= self.places[head].indent && self.word(next) != "[";
            if arrow || starts_line && (outdented || self.ending(next).is_some()) {
                match self.term_and_rules(from, next) {
                    Err(error) if error.incomplete && !(arrow && starts_line) => unfinished += 1,
                    entry => return entry,
                }
            }
            if unfinished > limits::NESTING {
                return Err(self.error(from, "this term has too many lines and arrows"));
            }
        }
        self.term_and_rules(from, self.lexemes.len())
    }

    fn term_and_rules(&self, from: usize, next: usize) -> Result<Entry, ParseError> {
        let trimmed = |to: usize| to - usize::from(to > from && self.word(to - 1) == ";");
        let to = trimmed(next);
        // In a language that has brackets of its own, they belong to the term if they can.
        let whole = self.term(from, to);
        let open = (from + 1..to).rfind(|&at| self.word(at) == "[");
        let (Err(_), Some(open)) = (&whole, open) else {
            return Ok(Entry { term: whole?, rules: Vec::new(), next });
        };
        let term = self.term(from, trimmed(open))?;
        match (open..to).find(|&at| self.word(at) == "]") {
            Some(close) if close + 1 == to => {
                Ok(Entry { term, rules: self.names(open, close), next })
            }
            Some(close) => Err(self.error(close + 1, "expected the end of the line after `]`")),
            None => Err(self.error(open, "this `[` has no closing `]`")),
        }
    }

    fn term(&self, from: usize, to: usize) -> Result<State, ParseError> {
        let end = to.checked_sub(1).map_or(0, |last| self.lexemes[last].span.end);
        let start = if from < to { self.lexemes[from].span.start } else { end };
        self.language.parse(&self.text[start..end]).map_err(|error| error.within(self.text, start))
    }

    /// Hyphens join words into a name. Anything else separates names.
    fn names(&self, open: usize, close: usize) -> Vec<String> {
        let is_hyphen = |at: usize| matches!(self.word(at), "-" | "‐" | "‑" | "—");
        let is_word = |at: usize| self.word(at).starts_with(char::is_alphanumeric);
        let mut names: Vec<String> = Vec::new();
        for at in (open + 1..close).filter(|&at| is_word(at)) {
            match names.last_mut() {
                Some(name) if is_hyphen(at - 1) => *name += &format!("-{}", self.word(at)),
                _ => names.push(self.word(at).to_owned()),
            }
        }
        names
    }

    /// A line that has only an outcome, and the position after it.
    fn ending(&self, at: usize) -> Option<(Outcome, usize)> {
        let said = |outcome: &Outcome| outcome.to_string().eq_ignore_ascii_case(self.word(at));
        let outcome = ENDINGS.into_iter().find(said)?;
        let after = at + 1 + usize::from(matches!(self.word(at + 1), "." | ";" | "!"));
        self.places.get(after).is_none_or(|place| place.starts_line).then_some((outcome, after))
    }

    /// The position after one of `spellings`, which may be several lexemes long.
    fn symbol(&self, at: usize, spellings: &str) -> Option<usize> {
        let mut written = String::new();
        for next in (at..at + 3).take_while(|&next| next == at || self.touches_previous(next)) {
            written += self.word(next);
            if spellings.split(' ').any(|spelling| spelling == written) {
                return Some(next + 1);
            }
        }
        None
    }

    fn touches_previous(&self, at: usize) -> bool {
        self.lexemes.get(at).is_some_and(|next| self.lexemes[at - 1].span.end == next.span.start)
    }

    fn word(&self, at: usize) -> &str {
        self.lexemes.get(at).map_or("", |lexeme| &lexeme.text)
    }

    fn error(&self, at: usize, message: impl Into<String>) -> ParseError {
        ParseError::new(self.text, self.lexemes.get(at).map_or(0, |at| at.span.start), message)
    }
}
