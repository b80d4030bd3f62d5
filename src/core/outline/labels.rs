//! Finding the name of a rule on a line, and the rule that it stands for.

use super::read::Reader;
use super::statement::Relation;
use super::words::{is_among, nesting, spelled, squeezed, word};
use crate::syntax::Lexeme;
use std::rc::Rc;

/// What may stand between a statement and the name of its rule.
const LEADS: &str = "by via using rule the";
/// The most words in a name, counting each hyphen.
const LONGEST: usize = 12;

/// A rule of one of the language's judgments.
pub(super) type Rule = (Rc<Relation>, &'static str);

#[derive(Clone)]
pub(super) enum Label {
    Absent,
    Hole,
    /// Two judgments may each have a rule of one name.
    Rules(Vec<Rule>),
    Unknown(String),
}

fn letters(name: &str) -> String {
    name.to_lowercase().replace('β', "beta").replace(|c: char| !c.is_alphanumeric(), "")
}

impl Reader {
    /// Letter case and hyphens do not matter, and a prefix such as `B-` may be left out.
    fn rules_named(&self, name: &str) -> Vec<Rule> {
        let (exact, loose) = (name.replace(' ', ""), letters(name));
        let tests: [&dyn Fn(&str) -> bool; 3] = [
            &|rule| rule == name || !rule.is_ascii() && squeezed(rule) == exact,
            &|rule| letters(rule) == loose,
            &|rule| rule.split_once('-').is_some_and(|(_, rest)| letters(rest) == loose),
        ];
        let all =
            self.relations.iter().flat_map(|it| it.text.rules.iter().map(move |r| (it, r.name)));
        let named = |test: &dyn Fn(&str) -> bool| {
            Vec::from_iter(all.clone().filter(|it| test(it.1)).map(|it| (it.0.clone(), it.1)))
        };
        let tests = tests.into_iter().take(if loose.is_empty() { 1 } else { 3 });
        tests.map(named).find(|rules| !rules.is_empty()).unwrap_or_default()
    }

    /// The label that these words are. It may go on to explain itself: `by E-Div, since 2 ≠ 0`.
    fn label(&self, words: &[Lexeme]) -> Option<Label> {
        let words = &words[words.iter().take_while(|it| is_among(LEADS, &it.text)).count()..];
        if words.iter().all(|word| word.text == "?") {
            return Some(Label::Hole);
        }
        let is_reason =
            |it: &Lexeme| is_among(", ; : ( . since because as with where rule", &it.text);
        let name = words.split(is_reason).next().unwrap_or_default();
        let names = [words, name].into_iter().filter(|it| it.len() <= LONGEST);
        names.map(|it| self.rules_named(&spelled(it))).find(|it| !it.is_empty()).map(Label::Rules)
    }

    /// The ways to part a line into a statement and a label, the likeliest first.
    pub fn labelled<'w>(&self, words: &'w [Lexeme]) -> Vec<(&'w [Lexeme], Label)> {
        let (mut ways, mut unknown) = (Vec::new(), None);
        for (open, close) in groups(words).into_iter().rev().take(LONGEST) {
            let inside = &words[open + 1..close];
            let (before, after) = (trimmed(&words[..open]), &words[close + 1..]);
            match self.label(inside) {
                Some(Label::Hole) if !after.is_empty() && open > 0 => {}
                Some(label) if open == 0 => {
                    ways.push((&after[usize::from(word(after, 0) == ":")..], label))
                }
                Some(label)
                    if after.is_empty() && words[open].text == "[" && !inside.is_empty() =>
                {
                    return Vec::from_iter((!before.is_empty()).then_some((before, label)));
                }
                Some(label) => ways.push((before, label)),
                None if open > 0 && after.is_empty() && is_name(inside) => {
                    let way = (before, Label::Unknown(spelled(inside)));
                    // Parentheses are likelier to be the end of a term.
                    if words[open].text == "[" { ways.push(way) } else { unknown = Some(way) }
                }
                None => {}
            }
        }
        // With no brackets, a name comes last, or after `by`, or first with a colon.
        for start in
            (words.len().saturating_sub(2 * LONGEST)..words.len()).skip_while(|&at| at == 0)
        {
            let (before, name) = (trimmed(&words[..start]), &words[start..]);
            let is_name = before.len() < start
                || name[0].text.starts_with(char::is_uppercase)
                || spelled(name).contains('-')
                || name[0].text == "?";
            let is_word = name[0].text.starts_with(|c: char| c.is_alphabetic() || c == '?');
            if is_name && is_word && !name[0].touches {
                ways.extend(self.label(name).map(|label| (before, label)));
            }
        }
        if let Some(colon) = words.iter().take(LONGEST).position(|word| word.text == ":")
            && words[colon].touches
            && words[0].text.starts_with(char::is_uppercase)
        {
            ways.extend(self.label(&words[..colon]).map(|label| (&words[colon + 1..], label)));
        }
        ways.extend([(trimmed(words), Label::Absent)].into_iter().chain(unknown));
        ways.retain(|(statement, _)| !statement.is_empty());
        ways
    }
}

fn is_name(words: &[Lexeme]) -> bool {
    let is_word = |it: &Lexeme| it.text.starts_with(char::is_alphanumeric);
    word(words, 0).starts_with(char::is_alphabetic)
        && words.last().is_some_and(|last| is_word(last) || last.text == ">")
        && words.iter().all(|it| is_word(it) || is_among("- , ; / < > .", &it.text))
}

/// The positions of each outermost pair of brackets. One that is never closed does not count.
fn groups(words: &[Lexeme]) -> Vec<(usize, usize)> {
    let (mut groups, mut open) = (Vec::<(usize, usize)>::new(), Vec::new());
    for (at, word) in words.iter().enumerate() {
        if nesting(&word.text) > 0 {
            open.push(at);
        } else if nesting(&word.text) < 0
            && let Some(start) = open.pop()
        {
            groups.truncate(groups.partition_point(|inner| inner.0 < start));
            groups.push((start, at));
        }
    }
    groups
}

/// A statement without what leads on to its label.
fn trimmed(mut words: &[Lexeme]) -> &[Lexeme] {
    loop {
        words = match words {
            [rest @ .., a, b]
                if b.touches && is_among("-- //", &format!("{}{}", a.text, b.text)) =>
            {
                &rest[..rest.len()
                    - rest.iter().rev().take_while(|it| it.text == a.text && a.touches).count()]
            }
            [rest @ .., last]
                if is_among(LEADS, &last.text) && !rest.is_empty() || last.text == "," =>
            {
                rest
            }
            _ => return words,
        };
    }
}
