//! Other ways to write a function: `\x y -> e`, `λx. e`, `fun x -> e` and `let f x = e1 in e2`.

use super::Expr::{self, *};
use crate::declare::*;
use crate::lang::lambda::spellings::Functions;
use crate::lang::nano1::hints::{function_follows, not_nano, parameter_follows};
use winnow::combinator::fail;

pub(super) fn expression(input: &mut Input) -> Parsed<Expr> {
    not_nano(input)?;
    if function_follows(input) {
        let on_a_type = "types are inferred, so a parameter is written without one";
        return Functions { build: Abs, on_a_type }.read(input);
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
