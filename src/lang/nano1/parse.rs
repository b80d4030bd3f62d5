//! Reading expressions. Nano2's parser is built from the same pieces.

use super::Expr::{self, *};
use crate::prelude::*;
use crate::syntax::parse::*;

/// Reads an expression.
pub fn parse(text: &str) -> Result<Expr, ParseError> {
    whole(text, sum).map_err(|error| mention_conditional(text, error))
}

pub(crate) const NO_CONDITIONAL: &str = "Nano has no conditional";
const NO_FUNCTIONS: &str = "nano1 has no functions; they belong to nano2";

/// `if` is no keyword, so a conditional fails somewhere after it, for a reason that would puzzle.
pub(crate) fn mention_conditional(text: &str, mut error: ParseError) -> ParseError {
    let mut before = text[..error.offset()].split(|c: char| !c.is_alphanumeric());
    if before.any(|word| word.eq_ignore_ascii_case("if")) {
        error.message =
            format!("{NO_CONDITIONAL}, so `if` is read as a variable: {}", error.message);
    }
    error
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

/// What may stand between a function's parameters and its body, besides `=>`.
pub(crate) const BODY_ARROWS: &str = "-> → . ⟶ ⇒ ↦ \u{f0e0}";

fn sum(input: &mut Input) -> Parsed<Expr> {
    chain(input, operand, token("+").value(Add))
}

fn operand(input: &mut Input) -> Parsed<Expr> {
    if function_follows(input) {
        return refuse(input, NO_FUNCTIONS);
    }
    let binding = definition(defined, sum).map(|(x, e1, e2)| Let(x, e1, e2));
    let forms = (number.map(Num), variable.map(Var), parenthesised(sum), binding);
    let e = nested(input, "an expression", alt(forms))?;
    if operand_follows(input) {
        let message = "a `+` is missing here, or this is an application, which belongs to nano2";
        return refuse(input, message);
    }
    Ok(e)
}

fn defined(input: &mut Input) -> Parsed<Expr> {
    if parameter_follows(input) {
        return refuse(input, NO_FUNCTIONS);
    }
    preceded(token("="), sum).parse_next(input)
}

pub(crate) fn number(input: &mut Input) -> Parsed<BigUint> {
    let is_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    match (upcoming(input, 0), upcoming(input, 1)) {
        (Some("-"), Some(next)) if is_number(next) => refuse(input, "Nano has no negative numbers"),
        (Some("."), Some(next)) if is_number(next) => refuse(input, "Nano has only whole numbers"),
        (Some(text), _) if is_number(text) && text.contains('.') => {
            refuse(input, "Nano has only whole numbers")
        }
        _ => natural(input),
    }
}

pub(crate) fn variable(input: &mut Input) -> Parsed<Name> {
    name("let in")(input)
}

/// Whether the name after `let` has parameters: `let f x = …` or `let f(x) = …`.
pub(crate) fn parameter_follows(input: &Input) -> bool {
    let mut words = (0..).map_while(|ahead| upcoming(input, ahead));
    let is_part = |word: &&str| word.starts_with(|c: char| c.is_alphabetic() || "_()".contains(c));
    upcoming(input, 0).is_some_and(|word| is_part(&word) && !word.eq_ignore_ascii_case("in"))
        && words.find(|word| !is_part(word)) == Some("=")
}

/// `let x = e1 in e2`, where `defined` reads from after `x` to the end of `e1`.
pub(crate) fn definition<T>(
    defined: fn(&mut Input) -> Parsed<T>,
    expression: fn(&mut Input) -> Parsed<T>,
) -> impl Fn(&mut Input) -> Parsed<(Name, Rc<T>, Rc<T>)> {
    move |input| {
        token("let")(input)?;
        let start = *input;
        let x = variable(input)?;
        if x.to_string().eq_ignore_ascii_case("rec") && parameter_follows(input) {
            return refuse(&start, "Nano has no `let rec`: a definition cannot use its own name");
        }
        let e1 = defined(input)?;
        let e2 = preceded(token("in"), expression).parse_next(input)?;
        Ok((x, e1.into(), e2.into()))
    }
}

/// Whether another expression starts here, with no operator before it.
pub(crate) fn operand_follows(input: &Input) -> bool {
    let starts = |c: char| c.is_alphanumeric() || "_(\\".contains(c);
    upcoming(input, 0)
        .is_some_and(|next| next.starts_with(starts) && !next.eq_ignore_ascii_case("in"))
}
