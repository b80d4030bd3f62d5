//! Finding the names of rules after a term, and in a remark.

use super::source::{Source, is_among, is_name, nesting, symbol, touches, word};
use super::{arrows, ending, names, pending};
use crate::syntax::Lexeme;

/// The words that may come before the name of a rule.
const LEADS: &str = "by via using rule rules";
const SEPARATORS: &str = ", ; . and then ∎ ✓";
/// Other words that say nothing among the names of rules.
const FILLERS: &str = "the with of axiom definition done";
const REASONS: &str = "since because as where";
/// With one of these, a remark speaks of some other step, or of none.
const HEDGES: &str = "not no never cannot can't doesn't needs fails stuck next now will would";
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
    /// It has words that name no rule, as `(addition)` and `[normal form]` do.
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
            let listed = before_reason(inside);
            let names = self.names(listed);
            let is_likely = is_list(listed) && self.look_like_rules(&names);
            let is_prose = is_list(listed) && names.iter().any(|it| it.chars().count() > VARIABLE);
            return match [word(words, start), word(words, last)] {
                ["[", "]"] if pending::sides(self, inside).is_none() => {
                    // One word, or one with a hyphen, is taken for a misspelt rule.
                    let is_unclear = names.iter().any(|name| {
                        !self.looks_like_a_rule(name)
                            && !name.contains('-')
                            && (names.len() > 1 || !is_name(name))
                    });
                    Some(Note { is_unclear, ..note(start, names, is_likely) })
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
            names.retain(|name| self.looks_like_a_rule(name));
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
        let is_rule = |name: &String| {
            names::step_rules(self.language).any(|rule| rule == name)
                || start < last && self.is_rule(name) && name.starts_with(char::is_uppercase)
                || ending::outcome(name).is_some()
        };
        let is_note = is_list(&words[start..]) && names.first().is_some_and(is_rule);
        is_note.then(|| note(start, names, true))
    }

    /// The rules that a remark names: in brackets, or with nothing but `by` before them.
    pub fn rules_in_remark(&self, remark: &[Lexeme]) -> Vec<String> {
        let remark = before_hedge(remark);
        let (mut rules, mut rest) = (Vec::new(), remark);
        while let Some(open) = rest.iter().position(|word| nesting(&word.text) > 0) {
            let after = &rest[open + 1..];
            let close = after.iter().position(|word| nesting(&word.text) != 0);
            let inside = &after[..close.unwrap_or(after.len())];
            let names = self.names(inside);
            // After prose, a word in brackets may be a citation.
            let is_sure = word(rest, open) == "["
                && self.names(&rest[..open]).is_empty()
                && self.look_like_rules(&names);
            if is_list(inside) && (is_sure || names.iter().all(|name| self.is_rule(name))) {
                rules.extend(names);
            }
            rest = &after[inside.len()..];
        }
        let remark = before_reason(remark);
        let is_listed = |word: &&Lexeme| is_list(std::slice::from_ref(word)) || word.text == ":";
        let listed = remark.iter().take_while(is_listed).count();
        let names = self.names(&remark[..listed]);
        let is_known =
            |name: &&String| self.is_rule(name) || names::has_prefix(self.language, name);
        let known = names.iter().take_while(is_known).count();
        let is_whole = known == names.len() && word(remark, listed).parse::<f64>().is_err();
        if is_whole || is_among(LEADS, word(remark, 0)) {
            rules.splice(..0, names.into_iter().take(known));
        }
        rules
    }

    /// The names among these words, of which some are two words, as `beta reduction` is.
    fn names(&self, words: &[Lexeme]) -> Vec<String> {
        let is_known = |name: &str| self.is_rule(name) || names::is_no_step(name);
        let mut names: Vec<String> = Vec::new();
        for name in hyphenated(words) {
            let is_filler = [LEADS, SEPARATORS, FILLERS].iter().any(|it| is_among(it, &name));
            match (names.last().cloned(), times(&name)) {
                _ if is_known(&name) => names.push(name),
                (Some(last), _) if is_known(&format!("{last}-{name}")) => {
                    names.pop();
                    names.push(format!("{last}-{name}"));
                }
                (Some(last), Some(times)) if self.is_rule(&last) => {
                    names.extend(std::iter::repeat_n(last, times - 1));
                }
                _ if is_filler => {}
                _ => names.push(name),
            }
        }
        names
    }

    pub fn lists_a_rule(&self, words: &[Lexeme]) -> bool {
        is_list(words) && self.names(words).iter().any(|name| self.is_rule(name))
    }

    fn is_rule(&self, name: &str) -> bool {
        names::find(self.language, name).is_some() || names::is_beta(name)
    }

    /// A capital letter counts, so that a misspelt rule is answered as one.
    fn looks_like_a_rule(&self, name: &str) -> bool {
        name.starts_with(char::is_uppercase)
            || self.is_rule(name)
            || names::is_no_step(name)
            || ending::outcome(name).is_some()
    }

    fn look_like_rules(&self, names: &[String]) -> bool {
        !names.is_empty() && names.iter().all(|name| self.looks_like_a_rule(name))
    }
}

/// Hyphens join words into a name. Anything else separates names.
fn hyphenated(words: &[Lexeme]) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for at in (0..words.len()).filter(|&at| word(words, at).starts_with(char::is_alphanumeric)) {
        match names.last_mut() {
            Some(name) if word(words, at - 1) == "-" => *name += &format!("-{}", words[at].text),
            _ => names.push(words[at].text.clone()),
        }
    }
    names
}

/// The count in `Add-L twice` or `Add-L x3`.
fn times(word: &str) -> Option<usize> {
    let count = word.strip_prefix('x').and_then(|count| count.parse().ok());
    count.filter(|count| (2..100).contains(count)).or(is_among("twice", word).then_some(2))
}

/// A note may go on to explain itself, as in `Add, since 2 + 5 = 7` and `Let, y := 2`.
fn before_reason(note: &[Lexeme]) -> &[Lexeme] {
    let binds = |at| symbol(note, at, ":= ≔ = ↦").is_some();
    // After `value`, a colon leads to a claim.
    let is_label = |at| is_among(LEADS, word(note, at)) || is_among("value", word(note, at));
    let starts_reason = |&at: &usize| {
        is_among(REASONS, word(note, at))
            || word(note, at) == ":" && !binds(at) && !is_label(at - 1)
            || is_among(", ; with", word(note, at - 1)) && binds(at + 1)
    };
    &note[..(1..note.len()).find(starts_reason).unwrap_or(note.len())]
}

/// The clauses of a remark that are surely about its own step.
fn before_hedge(remark: &[Lexeme]) -> &[Lexeme] {
    let is_hedge = |&at: &usize| {
        // The `Not` of Not-True is part of a rule's name.
        let is_joined =
            |at| word(remark, at) == "-" && touches(remark, at) && touches(remark, at + 1);
        let is_word = !(is_joined(at + 1) || at > 0 && is_joined(at - 1));
        is_word
            && (is_among(HEDGES, word(remark, at)) || at == 0 && is_among("then", word(remark, 0)))
    };
    let Some(hedge) = (0..remark.len()).find(is_hedge) else { return remark };
    let comma = (0..hedge).rfind(|&at| is_among(", ;", word(remark, at)));
    // Half a list of rules would be called incomplete.
    let is_list_cut = |comma: usize| word(remark, comma) == "," && comma + 1 < hedge;
    &remark[..comma.filter(|&comma| !is_list_cut(comma)).unwrap_or(0)]
}

/// Whether there is nothing but names, and what joins or separates them.
fn is_list(words: &[Lexeme]) -> bool {
    words.iter().all(|word| is_name(&word.text) || is_among("- , ; / + &", &word.text))
}
