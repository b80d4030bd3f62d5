//! Finding the sentences of Coq source.

use std::ops::Range;

/// The text with its comments and strings blanked, so that every position stays as it was.
pub fn code(text: &str) -> String {
    let (mut code, mut depth, mut in_string, mut rest) = (String::new(), 0_usize, false, text);
    while let Some(c) = rest.chars().next() {
        let opens = !in_string && rest.starts_with("(*");
        let closes = !in_string && depth > 0 && rest.starts_with("*)");
        let length = if opens || closes { 2 } else { c.len_utf8() };
        depth += usize::from(opens);
        in_string ^= c == '"';
        match c != '\n' && (depth > 0 || in_string || c == '"') {
            true => code += &" ".repeat(length),
            false => code.push(c),
        }
        depth -= usize::from(closes);
        rest = &rest[length..];
    }
    code
}

/// Where each sentence of a text's [`code`] starts and ends, with its words.
pub fn sentences(code: &str) -> Vec<(Range<usize>, Vec<&str>)> {
    let stops = code.match_indices('.').map(|(at, _)| at + 1);
    let stops = stops.filter(|&end| code[end..].chars().next().is_none_or(char::is_whitespace));
    let mut done = 0;
    let sentence = |end: usize| {
        let text = code[std::mem::replace(&mut done, end)..end - 1].trim_start();
        let words = text.split(|c: char| c.is_whitespace() || "{}():;".contains(c));
        (end - 1 - text.len()..end, words.filter(|word| !word.is_empty()).collect())
    };
    stops.map(sentence).collect()
}
