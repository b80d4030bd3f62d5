//! What the parser tells a reader who expects more of Nano than it has.

use super::Expr;
use crate::declare::*;
use winnow::combinator::fail;

pub(crate) const NO_CONDITIONAL: &str = "Nano has no conditional";
const NO_FUNCTIONS: &str = "nano1 has no functions; they belong to nano2";

/// What may stand between a function's parameters and its body, besides `=>`.
pub(crate) const BODY_ARROWS: &str = "-> → . ⟶ ⇒ ↦ \u{f0e0}";

/// Refuses the forms of Nano2, and those that no Nano has. It reads nothing.
pub(super) fn refusal(input: &mut Input) -> Parsed<Expr> {
    not_nano(input)?;
    if !function_follows(input) {
        (token("let"), read::<Name>).parse_next(input)?;
        if !parameter_follows(input) {
            return fail(input);
        }
    }
    refuse(input, NO_FUNCTIONS)
}

/// Refuses a number that is not natural, and a recursive definition.
pub(crate) fn not_nano(input: &Input) -> Parsed<()> {
    let is_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    let after =
        |words: usize| Input { input: input.input.get(words..).unwrap_or_default(), ..*input };
    match [0, 1]
        .map(|ahead| upcoming(input, ahead).unwrap_or_default().to_lowercase())
        .each_ref()
        .map(String::as_str)
    {
        ["-", next] if is_number(next) => refuse(input, "Nano has no negative numbers"),
        [first, next]
            if is_number(first) && first.contains('.') || first == "." && is_number(next) =>
        {
            refuse(input, "Nano has only whole numbers")
        }
        ["let", "rec"] if parameter_follows(&after(2)) => {
            refuse(&after(1), "Nano has no `let rec`: a definition cannot use its own name")
        }
        _ => Ok(()),
    }
}

/// Whether a function starts here. Its word is a variable unless parameters and an arrow follow.
pub(crate) fn function_follows(input: &Input) -> bool {
    let word = |ahead| upcoming(input, ahead).unwrap_or_default();
    let is_name = |ahead: &usize| {
        word(*ahead).starts_with(|c: char| c.is_alphabetic() && c != 'λ' || c == '_')
            && !["let", "in"].iter().any(|keyword| keyword.eq_ignore_ascii_case(word(*ahead)))
    };
    if !["fun", "fn", "lambda"].iter().any(|keyword| keyword.eq_ignore_ascii_case(word(0))) {
        return matches!(word(0), "\\" | "λ");
    }
    let after = 1 + (1..).take_while(is_name).count();
    after > 1
        && (word(after) == ":"
            || BODY_ARROWS.split(' ').any(|arrow| arrow == word(after))
            || [word(after), word(after + 1)] == ["=", ">"])
}

/// Whether the name after `let` has parameters: `let f x = …` or `let f(x) = …`.
pub(crate) fn parameter_follows(input: &Input) -> bool {
    let mut words = (0..).map_while(|ahead| upcoming(input, ahead));
    let is_part = |word: &&str| word.starts_with(|c: char| c.is_alphabetic() || "_()".contains(c));
    upcoming(input, 0).is_some_and(|word| is_part(&word) && !word.eq_ignore_ascii_case("in"))
        && words.find(|word| !is_part(word)) == Some("=")
}

/// Two operands side by side would be an application.
pub(super) fn misread(text: &str, error: &ParseError) -> Option<String> {
    let is_operand = |c: char| c.is_alphanumeric() || "_(\\".contains(c);
    let is_extra = error.message.starts_with("expected `+`")
        && !error.message.to_lowercase().ends_with("found `in`");
    let message = "a `+` is missing here, or this is an application, which belongs to nano2";
    conditional(text, error)
        .or((is_extra && text[error.offset()..].starts_with(is_operand)).then(|| message.into()))
}

/// `if` is no keyword, so a conditional fails somewhere after it, for a reason that would puzzle.
pub(crate) fn conditional(text: &str, error: &ParseError) -> Option<String> {
    let mut before = text[..error.offset()].split(|c: char| !c.is_alphanumeric() && c != '_');
    let has_if = before.any(|word| word.eq_ignore_ascii_case("if"));
    has_if.then(|| format!("{NO_CONDITIONAL}, so `if` is read as a variable: {}", error.message))
}
