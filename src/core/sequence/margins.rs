//! What stands around the lines and says nothing: their numbers, and the carets of a trace.

use super::arrows;
use super::source::{is_among, touches, word};
use crate::syntax::Lexeme;

pub(super) fn without_carets(words: &[Lexeme]) -> Vec<Lexeme> {
    let is_text = |line: &&[Lexeme]| line.iter().any(|word| word.text != "^");
    lines(words).filter(is_text).flatten().cloned().collect()
}

/// The lexemes of a sequence without what look like the numbers of its lines.
pub(super) struct Unnumbered {
    pub words: Vec<Lexeme>,
    /// They count up, from the first line or before arrows, so they are hardly the starts of terms.
    pub is_sure: bool,
}

pub(super) fn unnumbered(words: &[Lexeme]) -> Option<Unnumbered> {
    let mut labels = Vec::from_iter(lines(words).map(label));
    if labels.iter().skip(1).all(Option::is_none) && has_bare_numbers(words) {
        labels = lines(words).map(|line| Some((number(line, 0)?, 1))).collect();
    }
    let numbers = Vec::from_iter(labels.iter().flatten().map(|(number, _)| *number));
    let counts = numbers.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]));
    let before_arrows = lines(words)
        .zip(&labels)
        .all(|(line, label)| label.is_none_or(|(_, length)| arrows::at(line, length).is_some()));
    let is_sure =
        numbers.len() > 1 && counts && (before_arrows || matches!(labels[0], Some((..=1, _))));
    let mut kept = Vec::new();
    for (line, label) in lines(words).zip(labels) {
        if let [first, rest @ ..] = &line[label.map_or(0, |(_, length)| length)..] {
            let mut first = first.clone();
            (first.starts_line, first.touches) = (true, false);
            kept.push(first);
            kept.extend_from_slice(rest);
        }
    }
    (!numbers.is_empty()).then_some(Unnumbered { words: kept, is_sure })
}

fn lines(words: &[Lexeme]) -> impl Iterator<Item = &[Lexeme]> {
    words.chunk_by(|_, next| !next.starts_line)
}

fn number(line: &[Lexeme], at: usize) -> Option<usize> {
    word(line, at).parse().ok()
}

/// The number and length of `1.`, `1)`, `1:`, `(1)`, `[1]` or `Step 1:` at the start of a line.
fn label(line: &[Lexeme]) -> Option<(usize, usize)> {
    let is_closed = |at| is_among(". ) :", word(line, at)) && touches(line, at);
    match [0, 2].map(|at| word(line, at)) {
        ["(", ")"] | ["[", "]"] => Some((number(line, 1)?, 3)),
        [first, _] if is_among("step line", first) => {
            Some((number(line, 1)?, 2 + usize::from(is_closed(2))))
        }
        _ => Some((number(line, 0)?, 2)).filter(|_| is_closed(1)),
    }
}

/// Numbers with no mark are taken as such only if they count up, with arrows after them.
fn has_bare_numbers(words: &[Lexeme]) -> bool {
    let mut lines = lines(words);
    let Some(first @ ..=1) = lines.next().and_then(|line| number(line, 0)) else { return false };
    let second = lines.next().unwrap_or_default();
    number(second, 0) == Some(first + 1) && arrows::at(second, 1).is_some()
}
