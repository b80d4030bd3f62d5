//! Cutting a file into terms.

use super::ParseError;
use super::lex::lex_leniently;

/// Reads each term of a file. A term ends at `;`, or at a line break where it is complete and the
/// next line is not indented further. An error gives its place in the whole file.
pub fn parse_each<T>(
    text: &str,
    parse: impl Fn(&str) -> Result<T, ParseError>,
) -> Vec<Result<T, ParseError>> {
    let lexemes = lex_leniently(text);
    let indent = |offset: usize| text[..offset].chars().rev().take_while(|c| *c != '\n').count();
    let mut terms = Vec::new();
    let mut start = None;
    for (position, lexeme) in lexemes.iter().enumerate().filter(|(_, lexeme)| lexeme.text != ";") {
        let (from, least) =
            *start.get_or_insert_with(|| (lexeme.span.start, indent(lexeme.span.start)));
        let next = lexemes.get(position + 1).filter(|next| next.text != ";");
        let goes_on = next.is_some_and(|next| {
            !text[lexeme.span.end..next.span.start].contains('\n')
                || indent(next.span.start) > least
        });
        if goes_on {
            continue;
        }
        match parse(&text[from..lexeme.span.end]) {
            Err(error) if error.incomplete && next.is_some() => continue,
            term => terms.push(term.map_err(|error| error.within(text, from))),
        }
        start = None;
    }
    terms
}
