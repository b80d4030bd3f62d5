//! Reading expressions. Nano2's parser is built from the same pieces.

use super::Expr::{self, *};
use crate::prelude::*;
use crate::syntax::parse::*;

/// Reads an expression.
pub fn parse(text: &str) -> Result<Expr, ParseError> {
    whole(text, sum)
}

fn sum(input: &mut Input) -> Parsed<Expr> {
    chain(input, operand, token("+").value(Add))
}

fn operand(input: &mut Input) -> Parsed<Expr> {
    if matches!(upcoming(input, 0), Some("\\" | "λ")) {
        return refuse(input, "nano1 has no functions; they belong to nano2");
    }
    let binding = definition(sum).map(|(x, e1, e2)| Let(x, e1, e2));
    let forms = (number.map(Num), variable.map(Var), parenthesised(sum), binding);
    let e = nested(input, "an expression", alt(forms))?;
    if operand_follows(input) {
        let message = "a `+` is missing here, or this is an application, which belongs to nano2";
        return refuse(input, message);
    }
    Ok(e)
}

pub(crate) fn number(input: &mut Input) -> Parsed<BigUint> {
    let is_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    match (upcoming(input, 0), upcoming(input, 1)) {
        (Some("-"), Some(next)) if is_number(next) => refuse(input, "Nano has no negative numbers"),
        (Some(text), _) if is_number(text) && text.contains('.') => {
            refuse(input, "Nano has only whole numbers")
        }
        _ => natural(input),
    }
}

pub(crate) fn variable(input: &mut Input) -> Parsed<Name> {
    name("let in")(input)
}

/// `let x = e1 in e2`.
pub(crate) fn definition<T>(
    expression: fn(&mut Input) -> Parsed<T>,
) -> impl Fn(&mut Input) -> Parsed<(Name, Rc<T>, Rc<T>)> {
    move |input| {
        let ((), x, (), e1) = (token("let"), variable, token("="), expression).parse_next(input)?;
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
