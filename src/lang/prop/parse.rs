//! Reading formulas, in symbols or in ASCII: `∀p. ¬(p ∧ ⊤)` or `forall p. !(p && true)`.

use super::Formula::{self, *};
use crate::prelude::*;
use crate::syntax::parse::*;

const KEYWORDS: &str = "true false not and forall exists";

/// Reads a formula.
pub fn parse(text: &str) -> Result<Formula, ParseError> {
    whole(text, conjunction)
}

fn conjunction(input: &mut Input) -> Parsed<Formula> {
    chain(input, operand, token("∧ & && /\\ and").value(And))
}

fn operand(input: &mut Input) -> Parsed<Formula> {
    let forms = (
        token("⊤ true").value(Top),
        token("⊥ false").value(Bottom),
        preceded(token("¬ ! ~ not"), operand).map(|e| Not(e.into())),
        preceded(token("∃ exists"), binding).map(|(x, e)| Exists(x, e.into())),
        preceded(token("∀ forall"), binding).map(|(x, e)| Forall(x, e.into())),
        parenthesised(conjunction),
        name(KEYWORDS).map(Var),
    );
    nested(input, "a formula", alt(forms))
}

fn binding(input: &mut Input) -> Parsed<(Name, Formula)> {
    (terminated(name(KEYWORDS), token(".")), conjunction).parse_next(input)
}
