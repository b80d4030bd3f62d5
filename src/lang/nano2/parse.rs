//! Reading expressions and types.

use super::Expr::{self, *};
use super::Type;
use crate::lang::nano1::parse::{definition, number, operand_follows, variable};
use crate::limits;
use crate::prelude::*;
use crate::syntax::parse::*;
use winnow::combinator::{empty, fail, repeat};

/// Reads an expression. A function may be `\x -> e`, `\x y -> e`, `λx → e` or `λx. e`.
pub fn parse(text: &str) -> Result<Expr, ParseError> {
    whole(text, sum)
}

/// Reads a type, such as `(Nat -> Nat) -> Nat`.
pub fn parse_type(text: &str) -> Result<Type, ParseError> {
    whole(text, arrows)
}

fn sum(input: &mut Input) -> Parsed<Expr> {
    chain(input, application, token("+").value(Add))
}

fn application(input: &mut Input) -> Parsed<Expr> {
    let side_by_side = |input: &mut Input| -> Parsed<()> {
        if operand_follows(input) { empty(input) } else { fail(input) }
    };
    chain(input, operand, side_by_side.value(App))
}

fn operand(input: &mut Input) -> Parsed<Expr> {
    let binding = definition(sum).map(|(x, e1, e2)| Let(x, e1, e2));
    let forms = (number.map(Num), variable.map(Var), parenthesised(sum), binding, function);
    nested(input, "an expression", alt(forms))
}

fn function(input: &mut Input) -> Parsed<Expr> {
    let parameters: Vec<Name> = preceded(token("\\ λ"), repeat(1.., variable)).parse_next(input)?;
    if parameters.len() > limits::NESTING {
        return refuse(input, format!("a function may have {} parameters", limits::NESTING));
    }
    if upcoming(input, 0) == Some(":") {
        return refuse(input, "types are inferred, so a parameter is written without one");
    }
    let body = preceded(token("-> → ."), sum).parse_next(input)?;
    Ok(parameters.into_iter().rfold(body, |e, x| Abs(x, e.into())))
}

fn arrows(input: &mut Input) -> Parsed<Type> {
    let simple = alt((token("Nat").value(Type::Nat), parenthesised(arrows)));
    let whole = (simple, opt(preceded(token("-> →"), arrows))).map(|parts| match parts {
        (tau1, Some(tau2)) => Type::Fun(tau1.into(), tau2.into()),
        (tau, None) => tau,
    });
    nested(input, "a type", whole)
}
