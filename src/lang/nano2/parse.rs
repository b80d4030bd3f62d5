//! Reading expressions and types.

use super::Expr::{self, *};
use super::Type;
use crate::lang::nano1::parse::{BODY_ARROWS, definition, function_follows, mention_conditional};
use crate::lang::nano1::parse::{number, operand_follows, parameter_follows, variable};
use crate::prelude::*;
use crate::syntax::parse::*;
use winnow::combinator::{cut_err, empty, fail};

/// Reads an expression. A function may be `\x -> e`, `\x y -> e`, `λx. e`, `lambda x. e` or
/// `fun x -> e`, and `let f x = e1 in e2` defines one.
pub fn parse(text: &str) -> Result<Expr, ParseError> {
    whole(text, sum).map_err(|error| mention_conditional(text, error))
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
    let binding = definition(defined, sum).map(|(x, e1, e2)| Let(x, e1, e2));
    let forms = (function, number.map(Num), variable.map(Var), parenthesised(sum), binding);
    nested(input, "an expression", alt(forms))
}

fn function(input: &mut Input) -> Parsed<Expr> {
    if !function_follows(input) {
        return fail(input);
    }
    preceded(token("\\ λ lambda fun fn"), cut_err(parameter)).parse_next(input)
}

/// After `let f`, `x y = e` stands for `= \x y -> e`.
fn defined(input: &mut Input) -> Parsed<Expr> {
    if !parameter_follows(input) {
        return preceded(token("="), sum).parse_next(input);
    }
    let x = alt((variable, parenthesised(variable))).parse_next(input)?;
    Ok(Abs(x, nested(input, "`=`", defined)?.into()))
}

/// `x y -> e` stands for `x -> \y -> e`.
fn parameter(input: &mut Input) -> Parsed<Expr> {
    let x = variable(input)?;
    if upcoming(input, 0) == Some(":") {
        return refuse(input, "types are inferred, so a parameter is written without one");
    }
    let another = |input: &mut Input| nested(input, "a variable", parameter);
    let body = match [upcoming(input, 0), upcoming(input, 1)] {
        [Some("="), Some(">")] => preceded((token("="), token(">")), sum).parse_next(input)?,
        _ => alt((another, preceded(token(BODY_ARROWS), sum))).parse_next(input)?,
    };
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
