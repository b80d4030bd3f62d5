//! Reading expressions, in infix or as constructors: `1 + x` or `add(const(1), var(x))`.

use super::Expr::{self, *};
use crate::prelude::*;
use crate::syntax::parse::*;

type Build = fn(Rc<Expr>, Rc<Expr>) -> Expr;

/// Reads an expression.
pub fn parse(text: &str) -> Result<Expr, ParseError> {
    whole(text, sum)
}

fn sum(input: &mut Input) -> Parsed<Expr> {
    chain(input, product, alt((token("+").value(Add as Build), token("-").value(Sub as Build))))
}

fn product(input: &mut Input) -> Parsed<Expr> {
    chain(input, atom, alt((token("*").value(Mul as Build), token("/").value(Div as Build))))
}

fn atom(input: &mut Input) -> Parsed<Expr> {
    let forms = (decimal.map(Const), parenthesised(sum), constructor, name("").map(Var));
    nested(input, "an expression", alt(forms))
}

/// The constructors' names are not reserved: without a `(` after it, `add` is a variable.
fn constructor(input: &mut Input) -> Parsed<Expr> {
    let operator = alt((
        token("add").value(Add as Build),
        token("sub").value(Sub as Build),
        token("mul").value(Mul as Build),
        token("div").value(Div as Build),
    ));
    alt((
        preceded(token("const"), parenthesised(rational)).map(Const),
        preceded(token("var"), parenthesised(name(""))).map(Var),
        (operator, parenthesised((sum, token(","), sum)))
            .map(|(build, (e1, (), e2))| build(e1.into(), e2.into())),
    ))
    .parse_next(input)
}
