//! Finding the names of rules after a term, and in a remark.

use super::source::{Source, is_among, is_name, nesting, symbol, touches, word};
use super::{arrows, ending, names, pending};
use crate::syntax::Lexeme;

/// The words that may come before the name of a rule.
const LEADS: &str = "by via using rule rules";
const SEPARATORS: &str = ", ; . and then";
/// A longer word in parentheses may be prose as well as a variable.
const VARIABLE: usize = 3;

/// The position after the `--` or `//` at `at`.
pub(super) fn remark_mark(words: &[Lexeme], at: usize) -> Option<usize> {
    symbol(words, at, "-- //").filter(|_| arrows::at(words, at).is_none())
}

/// The last note of a line: `[A, B]`, `(A)`, `by A`, `A`, or a separator.
pub(super) struct Note {
    /// The position at which it starts.
    pub start: usize,
    pub names: Vec<String>,
    /// It looks more like rules than like part of a term.
    pub is_likely: bool,
    /// It is words in parentheses that name no rule, as `(addition)` is.
    pub is_unclear: bool,
}

impl Source<'_> {
    pub fn last_note(&self, words: &[Lexeme]) -> Option<Note> {
        let last = words.len().checked_sub(1)?;
        let note = |start, names, is_likely| Note { start, names, is_likely, is_unclear: false };
        if is_among(SEPARATORS, word(words, last)) || is_among(LEADS, word(words, last)) {
            return Some(note(last, Vec::new(), false));
        }
        if last > 0 && remark_mark(words, last - 1).is_some() {
            return Some(note(last - 1, Vec::new(), false));
        }
        if nesting(word(words, last)) < 0 {
            let start = (0..last).rfind(|&at| nesting(word(words, at)) != 0)?;
            let inside = &words[start + 1..last];
            let names = self.names(inside);
            let is_likely = is_list(inside) && self.look_like_rules(&names);
            let is_prose = is_list(inside) && names.iter().any(|it| it.chars().count() > VARIABLE);
            return match [word(words, start), word(words, last)] {
                ["[", "]"] if pending::sides(self, inside).is_none() => {
                    Some(note(start, names, is_likely))
                }
                ["(", ")"] | ["{", "}"] if is_likely || is_prose => {
                    Some(Note { is_unclear: !is_likely, ..note(start, names, true) })
                }
                _ => None,
            };
        }
        let is_listed = |at: &usize| is_list(&words[*at..=*at]);
        if let Some(by) = (0..=last)
            .rev()
            .take_while(is_listed)
            .find(|&at| is_among("by via using", word(words, at)))
        {
            // The other words are prose, as in `by the Add rule`.
            let mut names = self.names(&words[by..]);
            names.retain(|name| self.look_like_rules(std::slice::from_ref(name)));
            return Some(note(by, names, true));
        }
        let is_joined = |at: usize| {
            at >= 2 && word(words, at - 1) == "-" && touches(words, at) && touches(words, at - 1)
        };
        let mut start = last;
        while is_joined(start) {
            start -= 2;
        }
        let names = self.names(&words[start..]);
        let is_rule = is_list(&words[start..])
            && names::step_rules(self.language).any(|rule| names == [rule]);
        is_rule.then(|| note(start, names, true))
    }

    /// The rules that a remark names: in brackets, or with nothing but `by` before them.
    pub fn rules_in_remark(&self, remark: &[Lexeme]) -> Vec<String> {
        let (mut rules, mut rest) = (Vec::new(), remark);
        while let Some(open) = rest.iter().position(|word| nesting(&word.text) > 0) {
            let after = &rest[open + 1..];
            let close = after.iter().position(|word| nesting(&word.text) != 0);
            let inside = &after[..close.unwrap_or(after.len())];
            let names = self.names(inside);
            let is_sure = word(rest, open) == "[" && self.look_like_rules(&names);
            if is_list(inside) && (is_sure || names.iter().all(|name| self.is_rule(name))) {
                rules.extend(names);
            }
            rest = &after[inside.len()..];
        }
        let listed = remark.iter().take_while(|word| is_list(std::slice::from_ref(word))).count();
        let names = self.names(&remark[..listed]);
        let known = names.iter().take_while(|name| self.is_rule(name)).count();
        let is_whole = known == names.len() && word(remark, listed).parse::<f64>().is_err();
        if is_whole || is_among(LEADS, word(remark, 0)) {
            rules.splice(..0, names.into_iter().take(known));
        }
        rules
    }

    /// Hyphens join words into a name. Anything else separates names.
    fn names(&self, words: &[Lexeme]) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for at in (0..words.len()).filter(|&at| word(words, at).starts_with(char::is_alphanumeric))
        {
            match names.last_mut() {
                Some(name) if word(words, at - 1) == "-" => {
                    *name += &format!("-{}", words[at].text)
                }
                _ => names.push(words[at].text.clone()),
            }
        }
        let is_filler = |name: &str| is_among(LEADS, name) || is_among(SEPARATORS, name);
        names.retain(|name| !is_filler(name) || self.is_rule(name));
        names
    }

    pub fn lists_a_rule(&self, words: &[Lexeme]) -> bool {
        is_list(words) && self.names(words).iter().any(|name| self.is_rule(name))
    }

    fn is_rule(&self, name: &str) -> bool {
        names::find(self.language, name).is_some() || names::is_beta(name)
    }

    /// A capital letter counts, so that a misspelt rule is answered as one.
    fn look_like_rules(&self, names: &[String]) -> bool {
        let is_likely = |name: &String| {
            name.starts_with(char::is_uppercase)
                || self.is_rule(name)
                || names::is_no_step(name)
                || ending::outcome(name).is_some()
        };
        !names.is_empty() && names.iter().all(is_likely)
    }
}

/// Whether there is nothing but names, and what joins or separates them.
fn is_list(words: &[Lexeme]) -> bool {
    words.iter().all(|word| is_name(&word.text) || is_among("- , ; / + &", &word.text))
}
