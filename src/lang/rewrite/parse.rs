//! Reading expressions: `(1 + 2) * 3` over the integers, `f (g a b) c` over the free algebra.

use super::Exp::{self, *};
use super::{Algebra, Free, Integers, Operator, Record};
use crate::prelude::*;
use crate::syntax::parse::*;

/// An algebra whose expressions can be read.
pub trait Readable: Algebra {
    /// Reads a value.
    fn value(input: &mut Input) -> Parsed<Self::Val>;
    /// Reads an operation on its own.
    fn operation(input: &mut Input) -> Parsed<Self::Op>;
    /// Reads an expression.
    fn expression(input: &mut Input) -> Parsed<Exp<Self>>;
}

/// Reads an expression over the integers.
pub fn parse(text: &str) -> Result<Exp<Integers>, ParseError> {
    whole(text, Integers::expression)
}

impl Readable for Integers {
    fn value(input: &mut Input) -> Parsed<BigInt> {
        integer(input)
    }

    fn operation(input: &mut Input) -> Parsed<Operator> {
        alt((additive, multiplicative)).parse_next(input)
    }

    fn expression(input: &mut Input) -> Parsed<Exp<Integers>> {
        chain(input, product, additive.map(|f| move |e1, e2| App(f, e1, e2)))
    }
}

fn additive(input: &mut Input) -> Parsed<Operator> {
    alt((token("+").value(Operator::Add), token("-").value(Operator::Sub))).parse_next(input)
}

fn multiplicative(input: &mut Input) -> Parsed<Operator> {
    if upcoming(input, 0) == Some("/") {
        return refuse(input, "the operations here are `+`, `-` and `*`; `expr` has division");
    }
    token("*").value(Operator::Mul).parse_next(input)
}

fn product(input: &mut Input) -> Parsed<Exp<Integers>> {
    chain(input, factor, multiplicative.map(|f| move |e1, e2| App(f, e1, e2)))
}

fn factor(input: &mut Input) -> Parsed<Exp<Integers>> {
    let forms = alt((integer.map(Val), parenthesised(Integers::expression)));
    nested(input, "an expression over the integers", forms)
}

impl Readable for Free {
    fn value(input: &mut Input) -> Parsed<Record> {
        let applied =
            delimited(token("⟨"), (Free::operation, Free::value, Free::value), token("⟩"))
                .map(|(f, v1, v2)| Free::phi(&f, &v1, &v2));
        let atom = name("nil").verify(|a| !is_operation(a)).map(Record::Atom);
        nested(input, "a value", alt((atom, applied)))
    }

    fn operation(input: &mut Input) -> Parsed<Name> {
        name("").verify(is_operation).parse_next(input)
    }

    fn expression(input: &mut Input) -> Parsed<Exp<Free>> {
        let application = (Free::operation, operand, operand);
        alt((application.map(|(f, e1, e2)| App(f, e1.into(), e2.into())), operand))
            .parse_next(input)
    }
}

/// In the free algebra, the names of operations start with `f`, `g` or `h`.
fn is_operation(name: &Name) -> bool {
    name.to_string().starts_with(['f', 'g', 'h'])
}

fn operand(input: &mut Input) -> Parsed<Exp<Free>> {
    nested(input, "an expression", alt((Free::value.map(Val), parenthesised(Free::expression))))
}
