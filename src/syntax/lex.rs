//! Cutting text into words, numbers and symbols, the same way for every language.

use super::ParseError;
use crate::limits;
use std::ops::Range;
use winnow::combinator::{alt, opt, repeat};
use winnow::error::EmptyError;
use winnow::token::{any, one_of, take_till, take_until, take_while};
use winnow::{Parser, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    Word,
    Number,
    Symbol,
}

/// A word, number or symbol, in its standard spelling.
#[derive(Clone, Debug)]
pub struct Lexeme {
    pub(super) class: Class,
    pub(crate) text: String,
    pub(crate) span: Range<usize>,
}

pub(super) fn lex(text: &str) -> Result<Vec<Lexeme>, ParseError> {
    let lexemes = lex_leniently(text);
    let error = lexemes.iter().find_map(|lexeme| {
        fault(lexeme, &text[lexeme.span.end..])
            .map(|fault| ParseError::new(text, lexeme.span.start, fault))
    });
    error.map_or(Ok(lexemes), Err)
}

/// Never fails, so that one bad term does not hide the others in its file.
pub(crate) fn lex_leniently(text: &str) -> Vec<Lexeme> {
    let mut rest = text;
    let mut lexemes = Vec::new();
    while let Ok(((), (class, written))) = (blanks, lexeme.with_taken()).parse_next(&mut rest) {
        let end = text.len() - rest.len();
        lexemes.push(Lexeme {
            class,
            text: standard_spelling(written),
            span: end - written.len()..end,
        });
    }
    lexemes
}

fn fault(Lexeme { class, text, .. }: &Lexeme, rest: &str) -> Option<String> {
    match class {
        Class::Symbol if text.starts_with("/*") => Some("this comment has no closing `*/`".into()),
        Class::Number if text.len() > limits::DIGITS => {
            Some(format!("a number may have at most {} digits", limits::DIGITS))
        }
        Class::Number if rest.starts_with(starts_word) => Some(format!(
            "the number `{text}` runs into a name: put an operator or a space between them"
        )),
        _ => None,
    }
}

fn blanks(rest: &mut &str) -> Result<(), EmptyError> {
    let spaces = take_while(1.., |c: char| c.is_whitespace() || is_invisible(c)).void();
    let line_comment = ('#', take_till(0.., ['\n', '\r'])).void();
    let block_comment = ("/*", take_until(0.., "*/"), "*/").void();
    repeat(0.., alt((spaces, line_comment, block_comment))).parse_next(rest)
}

fn lexeme(rest: &mut &str) -> Result<Class, EmptyError> {
    let digits = || take_while(1.., '0'..='9');
    let continues_word =
        |c: char| starts_word(c) || matches!(c, '0'..='9' | '₀'..='₉' | '\'' | '′' | '’' | '″');
    alt((
        (digits(), opt(('.', digits()))).value(Class::Number),
        (one_of(starts_word), take_while(0.., continues_word)).value(Class::Word),
        alt(("->", "|>", "|-", "::", "&&", "/\\")).value(Class::Symbol),
        ("/*", winnow::token::rest).value(Class::Symbol),
        any.value(Class::Symbol),
    ))
    .parse_next(rest)
}

fn starts_word(c: char) -> bool {
    (c.is_alphabetic() || c == '_') && c != 'λ'
}

fn is_invisible(c: char) -> bool {
    matches!(c, '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{feff}' | '\u{ad}')
}

fn standard_spelling(written: &str) -> String {
    let standard = |c: char| match c {
        '−' | '–' => '-',
        '×' | '·' | '⋅' | '∗' => '*',
        '÷' => '/',
        '′' | '’' => '\'',
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        other => other,
    };
    written.replace('″', "''").chars().map(standard).collect()
}
