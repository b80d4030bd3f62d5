//! Reading programs, and states in symbols or in ASCII: `2 ▷ 1 ▷ ∘ ⊢ +` or `2 |> 1 |> o |- +`.

use super::hints::INFIX;
use super::{Program, Stack, State, Symbol};
use crate::declare::*;

/// Reads a state. A bare program stands for its initial state, and the empty program may be left
/// out after a turnstile.
pub fn parse(text: &str) -> Result<State, ParseError> {
    whole(text, |input| {
        let mut lexemes = (0..).map_while(|ahead| upcoming(input, ahead));
        let has_stack = lexemes.any(|lexeme| ["⊢", "|-", "▷", "|>", "∘"].contains(&lexeme));
        let s = if has_stack {
            terminated(read, token("⊢ |-")).parse_next(input)?
        } else {
            Stack::Nil
        };
        if has_stack && upcoming(input, 0).is_none() {
            return Ok(State::At(s, Program::Empty));
        }
        Ok(State::At(s, program(input)?))
    })
}

/// Reads a program.
pub fn parse_program(text: &str) -> Result<Program, ParseError> {
    whole(text, program)
}

fn program(input: &mut Input) -> Parsed<Program> {
    let symbols = many(input, symbol)?;
    if symbols.is_empty() {
        token("ε eps").parse_next(input)?;
    }
    Ok(Program::of(symbols))
}

fn symbol(input: &mut Input) -> Parsed<Symbol> {
    match misreading(input) {
        Some(message) => refuse(input, message),
        None => read(input),
    }
}

/// Text that belongs to ordinary arithmetic, and would mean something else here or nothing.
fn misreading(input: &Input) -> Option<String> {
    let is_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    let [first, second, third] = [0, 1, 2].map(|ahead| upcoming(input, ahead).unwrap_or_default());
    let rest = Input { input: input.input.get(1..)?, ..*input };
    let is_infix = is_number(first) && ["+", "-", "*", "/"].contains(&second) && is_number(third);
    if first == "(" || first == ")" {
        Some(format!("{INFIX}, with no parentheses: `(1 + 2) * 3` is `1 2 + 3 *`"))
    } else if is_infix && touching(input) && touching(&rest) {
        Some(format!("{INFIX}: write `{first:.40} {third:.40} {second}`"))
    } else if first == "-" && is_number(second) && touching(input) {
        let advice = format!("write `0 {second:.40} -`, or put a space after the `-`");
        Some(format!("a program has no negative numbers: {advice}"))
    } else if is_number(first) && first.contains('.') || first == "." && is_number(second) {
        Some("a program has whole numbers only: write a half as `1 2 /`".to_owned())
    } else {
        None
    }
}
