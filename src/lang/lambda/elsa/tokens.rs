//! Cutting an Elsa file into tokens. Its comments and names are not those of other files.

use super::named::NormalForm;
use crate::syntax::spelling::{breaks_line, extend_word, is_invisible, standard, starts_word};
use std::fmt;
use std::ops::Range;

#[derive(Clone, PartialEq)]
pub enum Class {
    Keyword(&'static str),
    Name(String),
    Step(Step),
    /// `->`
    Arrow,
    /// A `{-` that nothing closes.
    Unclosed,
    Symbol(char),
}

pub struct Token {
    pub class: Class,
    pub span: Range<usize>,
    pub line: usize,
    pub starts_line: bool,
    /// No blank comes before it on its line.
    pub is_at_margin: bool,
}

/// What stands between two terms, such as `=n*:w>`.
#[derive(Clone, Copy, PartialEq)]
pub struct Step {
    pub relation: Relation,
    pub is_backward: bool,
    /// What the right side is also said to be in.
    pub form: Option<NormalForm>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    Renaming,
    Definitions,
    Eta,
    Beta(Order),
    Betas(Order),
    Normalising,
}

/// Which redex may step.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Any,
    Normal,
    Applicative,
}

const KEYWORDS: [&str; 3] = ["let", "eval", "conf"];
/// Each with its spelling, and whether it may be read from right to left.
const RELATIONS: [(&str, Relation, bool); 10] = [
    ("a", Relation::Renaming, false),
    ("d", Relation::Definitions, false),
    ("~", Relation::Normalising, false),
    ("e", Relation::Eta, true),
    ("b", Relation::Beta(Order::Any), true),
    ("n", Relation::Beta(Order::Normal), true),
    ("p", Relation::Beta(Order::Applicative), true),
    ("*", Relation::Betas(Order::Any), true),
    ("n*", Relation::Betas(Order::Normal), true),
    ("p*", Relation::Betas(Order::Applicative), true),
];
const FORMS: [(&str, Option<NormalForm>); 4] = [
    ("", None),
    (":s", Some(NormalForm::Strong)),
    (":w", Some(NormalForm::Weak)),
    (":h", Some(NormalForm::Head)),
];

impl Step {
    fn all() -> impl Iterator<Item = Step> {
        RELATIONS.into_iter().flat_map(|(_, relation, is_reversible)| {
            let forward = FORMS.map(|(_, form)| Step { relation, is_backward: false, form });
            let backward = Step { relation, is_backward: true, form: None };
            forward.into_iter().chain(is_reversible.then_some(backward))
        })
    }
}

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let relation = RELATIONS.iter().find(|it| it.1 == self.relation).map_or("", |it| it.0);
        let form = FORMS.iter().find(|it| it.1 == self.form).map_or("", |it| it.0);
        match self.is_backward {
            true => write!(out, "<{relation}="),
            false => write!(out, "={relation}{form}>"),
        }
    }
}

/// Never fails, so that one bad block does not hide the others.
pub fn tokens(text: &str) -> Vec<Token> {
    let visible = text.char_indices().filter(|(_, c)| !is_invisible(*c));
    let (offsets, letters): (Vec<usize>, Vec<char>) =
        visible.map(|(offset, c)| (offset, standard(c))).unzip();
    let offset = |at: usize| offsets.get(at).copied().unwrap_or(text.len());
    let steps = Vec::from_iter(Step::all().map(|it| (Vec::from_iter(it.to_string().chars()), it)));
    let (mut tokens, mut at, mut line, mut starts_line) = (Vec::new(), 0, 1, true);
    while at < letters.len() {
        let (class, length) = next(&letters[at..], &steps);
        if let Some(class) = class {
            let (span, is_at_margin) =
                (offset(at)..offset(at + length), at == 0 || breaks_line(letters[at - 1]));
            tokens.push(Token { class, span, line, starts_line, is_at_margin });
            starts_line = false;
        }
        for &passed in &letters[at..at + length] {
            line += usize::from(passed == '\n');
            starts_line |= breaks_line(passed);
        }
        at += length;
    }
    tokens
}

/// The token that starts `rest`, unless a blank or a comment does, and its length.
fn next(rest: &[char], steps: &[(Vec<char>, Step)]) -> (Option<Class>, usize) {
    let (class, length) = match *rest {
        [blank, ..] if blank.is_whitespace() => return (None, 1),
        ['-', '-', ..] => return (None, rest.iter().take_while(|c| !breaks_line(**c)).count()),
        ['{', '-', ..] => match rest[2..].windows(2).position(|pair| pair == ['-', '}']) {
            Some(inside) => return (None, inside + 4),
            None => (Class::Unclosed, rest.len()),
        },
        ['-', '>', ..] => (Class::Arrow, 2),
        ['→' | '.', ..] => (Class::Arrow, 1),
        ['λ', ..] => (Class::Symbol('\\'), 1),
        [first, ..] if starts_word(first) && first != '_' => {
            let mut word = String::new();
            let mut take = |c: char| {
                word.extend((c == '#').then_some(c));
                c == '#' || extend_word(&mut word, c)
            };
            let length = rest.iter().take_while(|c| take(**c)).count();
            let keyword = KEYWORDS.into_iter().find(|keyword| *keyword == word);
            (keyword.map_or(Class::Name(word), Class::Keyword), length)
        }
        _ => match steps.iter().find(|(spelling, _)| rest.starts_with(spelling)) {
            Some((spelling, step)) => (Class::Step(*step), spelling.len()),
            None => (Class::Symbol(rest[0]), 1),
        },
    };
    (Some(class), length)
}
