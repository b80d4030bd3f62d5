//! Reading terms, in the book's notation or that of Pierce's checkers.

use super::Term::{self, *};
use crate::lang::bool::conditional;
use crate::limits;
use crate::prelude::*;
use crate::syntax::parse::*;
use std::iter::successors;

thread_local! {
    /// Every numeral within the limit. They share their tails, so a short text stays a small term.
    static NUMERALS: Vec<Term> =
        successors(Some(Zero), |n| Some(Succ(n.clone().into()))).take(limits::NESTING).collect();
}

/// Reads a term. A decimal numeral stands for that many `succ`s around `0`.
pub fn parse(text: &str) -> Result<Term, ParseError> {
    whole(text, term)
}

fn term(input: &mut Input) -> Parsed<Term> {
    let forms = (
        token("true").value(True),
        token("false").value(False),
        conditional(term).map(|[t1, t2, t3]| If(t1, t2, t3)),
        numeral,
        token("zero").value(Zero),
        preceded(token("succ"), argument).map(Succ),
        preceded(token("pred"), argument).map(Pred),
        preceded(token("iszero"), argument).map(IsZero),
        parenthesised(term),
    );
    nested(input, "a term", alt(forms))
}

/// Its parentheses do not count as nesting, so whatever is printed can be read back.
fn argument(input: &mut Input) -> Parsed<Rc<Term>> {
    match upcoming(input, 0) {
        Some("(") => parenthesised(term).parse_next(input).map(Rc::new),
        _ => term(input).map(Rc::new),
    }
}

fn numeral(input: &mut Input) -> Parsed<Term> {
    let start = *input;
    let n = usize::try_from(natural(input)?).unwrap_or(usize::MAX);
    match NUMERALS.with(|numerals| numerals.get(n).cloned()) {
        Some(numeral) => Ok(numeral),
        None => {
            let most = limits::NESTING - 1;
            refuse(
                &start,
                format!("a numeral nests that many `succ`s, so it may be at most {most}"),
            )
        }
    }
}
