//! Reading terms. A conditional is `if(a, b, c)` or `if a then b else c`.

use super::Term::{self, *};
use crate::prelude::*;
use crate::syntax::parse::*;

/// Reads a term.
pub fn parse(text: &str) -> Result<Term, ParseError> {
    whole(text, term)
}

fn term(input: &mut Input) -> Parsed<Term> {
    let forms = (
        token("true").value(True),
        token("false").value(False),
        conditional(term).map(|[t1, t2, t3]| If(t1, t2, t3)),
        parenthesised(term),
        arithmetic,
    );
    nested(input, "a term", alt(forms))
}

/// The three parts of a conditional, in either spelling, each read by `term`.
pub(crate) fn conditional<T>(
    term: fn(&mut Input) -> Parsed<T>,
) -> impl Fn(&mut Input) -> Parsed<[Rc<T>; 3]> {
    move |input| {
        token("if")(input)?;
        // Both `if(a, b, c)` and `if (a) then b else c` start this way. Only what follows the
        // guard tells them apart, and going back to read it again would take exponential time.
        let opened = upcoming(input, 0) == Some("(") && token("(")(input).is_ok();
        let t1 = term(input)?;
        let (t2, t3) = if opened && opt(token(",")).parse_next(input)?.is_some() {
            (terminated(term, token(",")), terminated(term, token(")"))).parse_next(input)?
        } else {
            if opened {
                token(")")(input)?;
            }
            (preceded(token("then"), term), preceded(token("else"), term)).parse_next(input)?
        };
        Ok([t1, t2, t3].map(Rc::new))
    }
}

/// Sends the terms of the larger language to their own parser.
fn arithmetic(input: &mut Input) -> Parsed<Term> {
    let found = upcoming(input, 0).unwrap_or_default();
    peek(alt((token("succ pred iszero zero"), natural.void()))).parse_next(input)?;
    refuse(input, format!("`bool` has no numbers: `{found:.40}` belongs to the language `arith`"))
}
