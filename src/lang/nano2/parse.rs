//! Reading expressions and types.

use super::Expr::{self, *};
use super::Type;
use crate::lang::nano1::parse::{definition, number, operand_follows, variable};
use crate::prelude::*;
use crate::syntax::parse::*;
use winnow::combinator::{empty, fail};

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
    preceded(token("\\ λ"), parameter).parse_next(input)
}

/// `x y -> e` stands for `x -> \y -> e`.
fn parameter(input: &mut Input) -> Parsed<Expr> {
    let x = variable(input)?;
    if upcoming(input, 0) == Some(":") {
        return refuse(input, "types are inferred, so a parameter is written without one");
    }
    let another = |input: &mut Input| nested(input, "a variable", parameter);
    let body = alt((another, preceded(token("-> → . ⟶ \u{f0e0}"), sum))).parse_next(input)?;
    Ok(Abs(x, body.into()))
}

fn arrows(input: &mut Input) -> Parsed<Type> {
    let simple = alt((token("Nat").value(Type::Nat), parenthesised(arrows)));
    let whole = (simple, opt(preceded(token("-> →"), arrows))).map(|parts| match parts {
        (tau1, Some(tau2)) => Type::Fun(tau1.into(), tau2.into()),
        (tau, None) => tau,
    });
    nested(input, "a type", whole)
}
