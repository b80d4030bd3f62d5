//! Other ways to write a function: `\x y -> e`, `λx. e`, `fun x -> e` and `let f x = e1 in e2`.

use super::Expr::{self, *};
use crate::declare::*;
use crate::lang::nano1::hints::{BODY_ARROWS, function_follows, not_nano, parameter_follows};
use winnow::combinator::{cut_err, fail};

pub(super) fn expression(input: &mut Input) -> Parsed<Expr> {
    not_nano(input)?;
    if function_follows(input) {
        return preceded(token("\\ λ lambda fun fn"), cut_err(parameter)).parse_next(input);
    }
    let f = preceded(token("let"), read).parse_next(input)?;
    if !parameter_follows(input) {
        return fail(input);
    }
    let (e1, (), e2): (Expr, (), Expr) = (defined, token("in"), read).parse_next(input)?;
    Ok(Let(f, e1.into(), e2.into()))
}

/// After `let f`, `x y = e` stands for `= \x y -> e`.
fn defined(input: &mut Input) -> Parsed<Expr> {
    if !parameter_follows(input) {
        return preceded(token("="), read).parse_next(input);
    }
    let x = alt((read, parenthesised(read))).parse_next(input)?;
    Ok(Abs(x, nested(input, "`=`", defined)?.into()))
}

/// `x y -> e` stands for `x -> \y -> e`.
fn parameter(input: &mut Input) -> Parsed<Expr> {
    let x = read(input)?;
    if upcoming(input, 0) == Some(":") {
        return refuse(input, "types are inferred, so a parameter is written without one");
    }
    let another = |input: &mut Input| nested(input, "a variable", parameter);
    let body = match [upcoming(input, 0), upcoming(input, 1)] {
        [Some("="), Some(">")] => preceded((token("="), token(">")), read).parse_next(input)?,
        _ => alt((another, preceded(token(BODY_ARROWS), read))).parse_next(input)?,
    };
    Ok(Abs(x, body.into()))
}
