//! The other ways to close a conditional or a loop, and what a reader is told who does not.

use super::{Com, State};
use crate::declare::*;
use crate::syntax::{Word, words};

/// Reads a configuration, or a program alone, which starts in the empty store.
pub fn parse(text: &str) -> Result<State, ParseError> {
    whole(text, read).map_err(|error| explained(text, error))
}

/// Reads a program with no store.
pub fn parse_command(text: &str) -> Result<Com, ParseError> {
    whole(text, read).map_err(|error| explained(text, error))
}

/// As no template has `fi`, `od` or `done`, they are free to be variables too.
pub(super) fn conditional(input: &mut Input) -> Parsed<Com> {
    let b = preceded(token("if"), read).parse_next(input)?;
    let c1 = preceded(token("then"), block).parse_next(input)?;
    let c2 = opt(preceded(token("else"), block)).parse_next(input)?;
    token("end fi")(input)?;
    Ok(Com::If(b, c1.into(), c2.unwrap_or(Com::Skip).into()))
}

pub(super) fn repetition(input: &mut Input) -> Parsed<Com> {
    let b = preceded(token("while"), read).parse_next(input)?;
    let c = delimited(token("do"), block, token("end od done")).parse_next(input)?;
    Ok(Com::While(b, c.into()))
}

fn block(input: &mut Input) -> Parsed<Com> {
    terminated(read, opt(token(";"))).parse_next(input)
}

fn explained(text: &str, error: ParseError) -> ParseError {
    let (offset, message) = (error.offset(), &error.message);
    let wants = |token: &str| message.split(", found ").next().is_some_and(|it| it.contains(token));
    let mut words = words::<State>(text);
    words.iter_mut().for_each(|word| word.text.make_ascii_lowercase());
    let (before, after) = words.split_at(words.partition_point(|word| word.offset < offset));
    let found = after.first().map_or("", |word| &word.text);
    let starts_command = ["skip", "if", "while"].contains(&found)
        || after.get(1).is_some_and(|next| next.text == ":");
    let starts_comment =
        |word: &&Word| ["//", "(*", "--"].iter().any(|it| text[word.offset..].starts_with(it));
    let comment = before.last().into_iter().chain(after.first()).find(starts_comment);
    let (offset, message) = match found {
        _ if let Some(word) = comment => {
            (word.offset, "a comment is written `# …` or `/* … */`".to_owned())
        }
        "-" if wants("an expression") => {
            (offset, "only a number has a minus sign: write `0 - x` for `-x`".to_owned())
        }
        "/" | "%" if wants("`*`") => {
            (offset, "Imp has no division: its operators are `+`, `-` and `*`".to_owned())
        }
        "|" | "or" | "∨" if wants("`&&`") => {
            (offset, "Imp has no `or`: write `~(~b1 && ~b2)`".to_owned())
        }
        _ if starts_command && wants("`;`") => {
            let or_end = if wants("`end`") { ", or an `end`," } else { "" };
            (offset, format!("a `;`{or_end} is missing before this command"))
        }
        "" | "else" | "fi" | "od" | "done" | ")" | "," | "⟩" | "}" | ";" if wants("`end`") => {
            let Some((opener, due)) = unclosed(before, offset) else { return error };
            (due, missing_end(text, opener, due == offset, found))
        }
        _ => return error,
    };
    let mut explained = ParseError::new(text, offset, message);
    explained.incomplete = error.incomplete;
    explained
}

fn missing_end(text: &str, opener: &[Word], is_here: bool, found: &str) -> String {
    let last = opener.iter().find(|word| ["do", "then"].contains(&word.text.as_str()));
    let head = &text[opener[0].offset..last.unwrap_or(&opener[0]).end];
    let head = Vec::from_iter(head.split_whitespace()).join(" ");
    let place = match found {
        _ if !is_here => "going by the indentation, it is due before this".to_owned(),
        "fi" | "od" | "done" => format!("it is due here, and `{found}` does not close that form"),
        _ => "it is due here".to_owned(),
    };
    format!("`{head:.60}` has no `end`: {place}")
}

/// The words from an `if` or `while` that is left open, and the byte at which its `end` is due.
///
/// An inner form that lacks its `end` takes that of the form around it. So the one to blame is the
/// first with a line in it that is indented no further than its own, unless nothing in it is.
fn unclosed(words: &[Word], stop: usize) -> Option<(&[Word], usize)> {
    let mut open: Vec<usize> = Vec::new();
    let mut outdented = None;
    for (at, word) in words.iter().enumerate() {
        let follows = |ends: &[&str]| at > 0 && ends.contains(&words[at - 1].text.as_str());
        let is_variable = words.get(at + 1).is_some_and(|next| next.text == ":")
            || follows(&[
                "=", "+", "-", "*", "<", ">", "if", "while", "~", "not", "&&", "and", "(",
            ]);
        let closes = ["end", "fi", "od", "done"].contains(&word.text.as_str()) && !is_variable;
        if let (Some(&inner), true) = (open.last(), word.starts_line) {
            let belongs = closes || ["do", "then", "else"].contains(&word.text.as_str());
            let margin = words[inner].indent;
            let has_body = words[inner..at].iter().any(|it| it.indent > margin);
            let is_inline = margin > 0 && follows(&[";"]);
            if word.indent < margin || word.indent == margin && !belongs && (has_body || is_inline)
            {
                outdented.get_or_insert((&words[inner..], word.offset));
            }
        }
        match word.text.as_str() {
            "if" | "while" => open.push(at),
            _ if closes => open.truncate(open.len().saturating_sub(1)),
            _ => {}
        }
    }
    let innermost = open.last().map(|&at| (&words[at..], stop));
    innermost.map(|innermost| outdented.unwrap_or(innermost))
}
