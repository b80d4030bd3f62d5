//! Cutting a line at the symbols of a judgment or a condition, in any of their spellings.

pub(super) use crate::sequence::source::{Fault, is_among, word};
use crate::syntax::{Lexeme, Lexicon};
use std::cell::Cell;

/// Each group is one symbol of the book, as it may be typed. Word turns `-->` and `==>` into the
/// characters of its Wingdings font.
const SPELLINGS: &[(&str, &str)] = &[
    ("⊢", "|- |-- ⊦ \\vdash"),
    ("⊨", "|= \\models"),
    ("⇓ ↓", "⇓ ↓ ⇩ || ||> => ==> \\Downarrow \\downarrow \u{f0e8}"),
    ("→ ⇒ ↦ ⟶ ⟹ ⟼ -> --> => ==>", STEPS),
    ("⇝ ↝", "⇝ ↝ ~> ~~> \\leadsto"),
    ("↠", "->> -->>"),
    ("⇛", "=>> ===>"),
    (":", "∶ ::"),
    ("∈", "in \\in"),
    ("∉", "notin \\notin"),
    ("=", "=="),
    ("≠", "!= <> /= =/= \\neq"),
    ("≤", "<="),
    ("≥", ">="),
    ("≡", "== ==="),
    ("⟨", "< ("),
    ("⟩", "> )"),
];
const STEPS: &str =
    "-> → => ⇒ ↦ --> ---> ==> |-> |--> ⟶ ⟹ ⟼ ➔ \\to \\rightarrow \\mapsto \u{f0e0} \u{f0e8}";

/// What is left of a bound on work.
pub(super) struct Budget(Cell<usize>);

impl Budget {
    pub fn of(amount: usize) -> Budget {
        Budget(Cell::new(amount))
    }

    pub fn spend(&self, amount: usize) -> bool {
        self.0.set(self.0.get().saturating_sub(amount));
        !self.is_spent()
    }

    pub fn is_spent(&self) -> bool {
        self.0.get() == 0
    }
}

/// A piece of the form that a line should have.
#[derive(Clone, PartialEq)]
pub(super) enum Piece {
    Symbol(String),
    Field,
}

/// The symbols of some text between two fields.
pub(super) fn symbols(text: &str) -> Vec<Piece> {
    let words = Vec::from_iter(Lexicon::of(&["#", "/*"], false).lexemes(text));
    let is_sign =
        |word: &Lexeme| nesting(&word.text) == 0 && !word.text.starts_with(char::is_alphanumeric);
    let symbols = words.chunk_by(|last, next| next.touches && is_sign(last) && is_sign(next));
    symbols.map(|symbol| Piece::Symbol(spelled(symbol))).collect()
}

/// A text in its standard spelling, with no spaces.
pub(super) fn squeezed(text: &str) -> String {
    Lexicon::of(&["#", "/*"], false).lexemes(text).map(|word| word.text).collect()
}

/// The text of some words, with one space wherever there was a gap.
pub(super) fn spelled(words: &[Lexeme]) -> String {
    let mut text = String::new();
    for word in words {
        text.extend([if word.touches || text.is_empty() { "" } else { " " }, &word.text]);
    }
    text
}

/// The offset in the whole text of a byte of what is [`spelled`].
pub(super) fn place(words: &[Lexeme], byte: usize) -> Option<usize> {
    let mut end = 0;
    let found = words.iter().find(|word| {
        end += usize::from(!word.touches && end > 0) + word.text.len();
        end > byte
    });
    found.map(|word| word.span.start).or(words.last().map(|last| last.span.end))
}

/// How a word changes the number of open brackets.
pub(super) fn nesting(text: &str) -> isize {
    isize::from(is_among("( [ { ⟨", text)) - isize::from(is_among(") ] } ⟩", text))
}

/// How many words spell `symbol` at the start. They must touch.
fn length_of(words: &[Lexeme], mut symbol: &str) -> Option<usize> {
    for (count, word) in words.iter().enumerate() {
        let (start, rest) = symbol.split_at_checked(word.text.len())?;
        if !start.eq_ignore_ascii_case(&word.text) || count > 0 && !word.touches {
            return None;
        } else if rest.is_empty() {
            return Some(count + 1);
        }
        symbol = rest;
    }
    None
}

/// The same for its longest spelling. Only that counts, or `-->` would leave a `-` behind.
pub(super) fn spells(words: &[Lexeme], symbol: &str) -> Option<usize> {
    let groups = SPELLINGS.iter().filter(|(usual, _)| is_among(usual, symbol));
    let others = groups.flat_map(|(_, others)| others.split(' '));
    others.chain([symbol]).filter_map(|spelling| length_of(words, spelling)).max()
}

pub(super) fn has_turnstile(words: &[Lexeme]) -> bool {
    (0..words.len()).any(|at| spells(&words[at..], "⊢").is_some())
}

/// How freely a line is cut. Each is tried only if the one before finds no reading.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Care {
    /// At the symbols as they are printed.
    Exact,
    /// At any of their spellings.
    Spelled,
    /// Even inside brackets, so that a parser can say which is left open.
    Anywhere,
}

/// Finds every way to read some words as some pieces, and gives the words of each field.
pub(super) struct Cutter<'a> {
    pub budget: &'a Budget,
    pub care: Care,
}

impl Cutter<'_> {
    pub fn cuts<'w>(&self, words: &'w [Lexeme], pieces: &[Piece]) -> Vec<Vec<&'w [Lexeme]>> {
        match pieces {
            _ if !self.budget.spend(1) => Vec::new(),
            [] => Vec::from_iter(words.is_empty().then(Vec::new)),
            [Piece::Field] => vec![vec![words]],
            [Piece::Symbol(symbol), rest @ ..] => {
                let spells = if self.care == Care::Exact { length_of } else { spells };
                spells(words, symbol).map_or(Vec::new(), |length| self.cuts(&words[length..], rest))
            }
            [Piece::Field, rest @ ..] => {
                let (mut cuts, mut open) = (Vec::new(), 0);
                for end in 0..words.len() {
                    if open == 0 || self.care == Care::Anywhere {
                        let later = self.cuts(&words[end..], rest).into_iter();
                        cuts.extend(later.map(|later| [vec![&words[..end]], later].concat()));
                    }
                    open += nesting(&words[end].text);
                }
                cuts
            }
        }
    }
}
