//! Cutting a sequence into terms, arrows and rule names, with the lexer that reads every term.

use super::{Verified, Written};
use crate::catalog::{Opened, State};
use crate::limits;
use crate::semantics::Outcome;
use crate::syntax::{Lexeme, ParseError, Rereading, lex_leniently};
use std::cell::RefCell;

/// Word turns `-->` and `==>` into the last two, which are characters of its Wingdings font.
const ARROWS: &str = "-> → => ⇒ ↦ --> ==> |-> ⟶ ⟹ ⟼ ➔ \u{f0e0} \u{f0e8}";
const STARS: &str = "* ^* ⋆ ^{*}";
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
    while let Some(line) = reader.lexemes.get(next).map(|lexeme| lexeme.position.line) {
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
    rereading: RefCell<Rereading>,
}

/// A term, the rules after it, and the position after those.
struct Entry {
    term: State,
    rules: Vec<String>,
    next: usize,
}

impl<'a> Reader<'a> {
    fn new(language: &'a Opened, text: &'a str) -> Self {
        let lexemes = lex_leniently(text).collect();
        Reader { language, text, lexemes, rereading: Rereading::new().into() }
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
        for next in from..self.lexemes.len() {
            let Lexeme { starts_line, indent, .. } = self.lexemes[next];
            let arrow = self.symbol(next, ARROWS).is_some();
            let outdented = indent <= self.lexemes[head].indent && self.word(next) != "[";
            if arrow || starts_line && (outdented || self.ending(next).is_some()) {
                match self.term_and_rules(from, next) {
                    Err(error) if error.incomplete && !(arrow && starts_line) => {}
                    entry => return entry,
                }
                let bytes = self.lexemes[next].span.start - self.lexemes[from].span.start;
                self.rereading.borrow_mut().spend(bytes).map_err(|why| self.error(from, why))?;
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
        if from < to {
            let (start, end) = (self.lexemes[from].position, self.lexemes[to - 1].span.end);
            let term = self.language.parse(&self.text[start.offset..end]);
            return term.map_err(|error| error.within(self.text, start));
        }
        // A term is missing, which the parser says best. The error points at what comes before.
        let before = self.lexemes[to.saturating_sub(1)].position;
        self.language.parse("").map_err(|error| error.within(self.text, before))
    }

    /// Hyphens join words into a name. Anything else separates names.
    fn names(&self, open: usize, close: usize) -> Vec<String> {
        let is_hyphen = |at: usize| self.word(at) == "-";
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
        self.lexemes.get(after).is_none_or(|next| next.starts_line).then_some((outcome, after))
    }

    /// The position after one of `spellings`, which may be several lexemes long.
    fn symbol(&self, at: usize, spellings: &str) -> Option<usize> {
        spellings.split(' ').find_map(|spelling| {
            let mut rest = spelling.strip_prefix(self.lexemes.get(at)?.text.as_str())?;
            let mut next = at + 1;
            while !rest.is_empty() {
                rest =
                    rest.strip_prefix(self.word(next)).filter(|_| self.touches_previous(next))?;
                next += 1;
            }
            Some(next)
        })
    }

    fn touches_previous(&self, at: usize) -> bool {
        self.lexemes.get(at).is_some_and(|next| next.touches)
    }

    fn word(&self, at: usize) -> &str {
        self.lexemes.get(at).map_or("", |lexeme| &lexeme.text)
    }

    fn error(&self, at: usize, message: impl Into<String>) -> ParseError {
        match self.lexemes.get(at) {
            Some(lexeme) => ParseError::at(self.text, lexeme.position, message),
            None => ParseError::new(self.text, 0, message),
        }
    }
}
