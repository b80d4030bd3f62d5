//! The last line, which says how the run ends.

use super::diagnose::with_child;
use super::notes::remark_mark;
use super::source::{Fault, Source, is_among, is_name, line_end, mentions, symbol, word};
use super::{arrows, say};
use crate::catalog::State;
use crate::semantics::{Outcome, Sentence};
use crate::syntax::parse::{rational, whole};
use crate::syntax::{Kind, Lexeme, Tree};
use num_rational::BigRational;

pub(super) struct Ending {
    pub line: usize,
    pub outcome: Outcome,
    /// What is wrong with the term that it states, if the outcome is right.
    pub misstated: Option<Sentence>,
}

pub(super) fn outcome(name: &str) -> Option<Outcome> {
    let outcomes = [Outcome::Value, Outcome::Stuck, Outcome::Diverges];
    outcomes.into_iter().find(|outcome| outcome.to_string().eq_ignore_ascii_case(name))
}

/// The outcome with which a last line starts at `at`, and the position of anything that it adds.
pub(super) fn at(words: &[Lexeme], at: usize) -> Option<(Outcome, usize)> {
    let (outcome, after) = match symbol(words, at, "out-of-fuel") {
        Some(after) => (Outcome::OutOfFuel, after),
        None => (outcome(word(words, at))?, at + 1),
    };
    let ends = |at: usize| {
        words.get(at).is_none_or(|next| next.starts_line) || remark_mark(words, at).is_some()
    };
    match word(words, after) {
        _ if ends(after) => Some((outcome, after)),
        "." | ";" | "!" if ends(after + 1) => Some((outcome, after + 1)),
        ":" => Some((outcome, after + 1)),
        "=" if word(words, after + 1) != ">" => Some((outcome, after + 1)),
        _ => None,
    }
}

impl Source<'_> {
    /// The ending with which `words` start, of a sequence whose last term is `end`.
    pub fn ending(&self, words: &[Lexeme], end: &State) -> Result<Option<Ending>, Fault> {
        // No term goes on here, so `value 21` needs no colon.
        let loose = outcome(word(words, 0)).filter(|_| arrows::at(words, 1).is_none());
        let marked = at(words, 0);
        let Some((outcome, after)) = marked.or(loose.map(|it| (it, 1))) else { return Ok(None) };
        let has_detail = marked.is_none() || is_among(": =", word(words, after - 1));
        let mut stop = line_end(words, 0);
        // A value may be wrapped, and a reason may list the rules that came close.
        while let Some(next) = words.get(stop) {
            let line = &words[stop..line_end(words, stop)];
            let is_detail = next.indent > words[0].indent
                || stop == after
                || line.iter().any(|word| word.text == "needs");
            let goes_on = has_detail && is_detail && arrows::at(words, stop).is_none();
            if !goes_on && remark_mark(words, stop).is_none() {
                return Err(Fault::at(next, format!("nothing may follow `{outcome}`")));
            }
            stop += line.len();
        }
        let misstated = match outcome {
            _ if !has_detail || after == stop => None,
            Outcome::Value => self.misstated_value(&words[after..], end)?,
            Outcome::Stuck => self.misstated_part(&words[after..], end),
            _ => None,
        };
        Ok(Some(Ending { line: words[0].position.line, outcome, misstated }))
    }

    /// A value may be stated as the last term, as its store, or as the result that `trace` reports.
    fn misstated_value(&self, words: &[Lexeme], end: &State) -> Result<Option<Sentence>, Fault> {
        let result = end.result();
        let remark = (1..words.len()).find(|&at| remark_mark(words, at).is_some());
        let is_stop = |word: &Lexeme| is_among(". ; !", &word.text);
        let stated = &words[..remark.unwrap_or(words.len())];
        let stated = &stated[..stated.len() - usize::from(stated.last().is_some_and(is_stop))];
        // In `1 -- 2`, there is no remark.
        let stated = if self.parse(words, &words[0]).is_ok() && end.stacks().is_empty() {
            words
        } else {
            stated
        };
        let (text, term) = (self.spelled(stated), self.term(stated, &words[0]));
        let term = term.map(|(term, _)| term).or_else(|fault| {
            let store = Tree::leaf(Kind::Number, &text);
            let with_store = |(program, _)| with_child(self.language, end, 1 - program, store);
            end.program().and_then(with_store).ok_or(fault)
        });
        let number = whole(&text, rational).ok();
        let is_right = term.as_ref().is_ok_and(|term| term.is_like(end))
            || text == result.to_string()
            || number.is_some() && number == number_in(&result);
        let stated = match (number, term) {
            _ if is_right => return Ok(None),
            (Some(number), _) => Tree::leaf(Kind::Number, number),
            (None, term) => term?.result(),
        };
        Ok(Some(say("the value is ").show(result).say(", not ").show(stated)))
    }

    /// What follows `stuck` is prose, unless it is a term with no words of its own.
    fn misstated_part(&self, words: &[Lexeme], end: &State) -> Option<Sentence> {
        fn has_part(tree: &Tree, part: &Tree) -> bool {
            tree == part || tree.children().iter().any(|child| has_part(child, part))
        }
        let (stated, tree) = (self.parse(words, &words[0]).ok()?, end.tree());
        let is_prose = words.iter().any(|word| {
            is_name(&word.text)
                && mentions(&stated.tree(), &word.text)
                && !mentions(&tree, &word.text)
        });
        let is_right = stated.is_like(end) || has_part(&tree, &stated.tree());
        (!is_prose && !is_right && end.stacks().is_empty())
            .then(|| say("the term that is stuck is ").show(tree).say(", not ").show(stated.tree()))
    }
}

/// The number that a result is, if it prints as one or as `const(…)` of one.
fn number_in(result: &Tree) -> Option<BigRational> {
    let text = result.to_string();
    let inside = text.strip_prefix("const(").and_then(|rest| rest.strip_suffix(')'));
    whole(inside.unwrap_or(&text), rational).ok()
}
