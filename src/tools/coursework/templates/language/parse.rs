//! Reading terms: `1 + (2 + 3)`.

use super::Term::{self, *};
use crate::prelude::*;
use crate::syntax::parse::*;

/// Reads a term.
pub fn parse(text: &str) -> Result<Term, ParseError> {
    whole(text, sum)
}

fn sum(input: &mut Input) -> Parsed<Term> {
    chain(input, atom, token("+").value(Add))
}

fn atom(input: &mut Input) -> Parsed<Term> {
    let forms = (natural.map(Num), parenthesised(sum));
    nested(input, "a term", alt(forms))
}
