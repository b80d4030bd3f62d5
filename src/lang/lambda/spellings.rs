//! Other ways to write a function: `\x y -> e`, `λx. e` and `fun x -> e`. Nano2 reads them too.

use super::Term;
use crate::declare::*;
use crate::lang::nano1::hints::{BODY_ARROWS, function_follows};
use winnow::combinator::{cut_err, fail};

/// How a language builds a function, and what it says to a parameter that has a type.
pub(crate) struct Functions<T> {
    pub build: fn(Name, Rc<T>) -> T,
    pub on_a_type: &'static str,
}

impl<T: Syntax> Functions<T> {
    /// Reads a function, in any spelling.
    pub fn read(&self, input: &mut Input) -> Parsed<T> {
        if !function_follows(input) {
            return fail(input);
        }
        let parameter = |input: &mut Input| self.parameter(input);
        preceded(token("\\ λ lambda fun fn"), cut_err(parameter)).parse_next(input)
    }

    /// `x y -> e` stands for `x -> \y -> e`.
    fn parameter(&self, input: &mut Input) -> Parsed<T> {
        let x = read(input)?;
        if upcoming(input, 0) == Some(":") {
            return refuse(input, self.on_a_type);
        }
        let another =
            |input: &mut Input| nested(input, "a variable", |it: &mut Input| self.parameter(it));
        let body = match [upcoming(input, 0), upcoming(input, 1)] {
            [Some("="), Some(">")] => preceded((token("="), token(">")), read).parse_next(input)?,
            _ => alt((another, preceded(token(BODY_ARROWS), read))).parse_next(input)?,
        };
        Ok((self.build)(x, body.into()))
    }
}

pub(super) fn term(input: &mut Input) -> Parsed<Term> {
    let on_a_type = "this λ-calculus has no types, so a parameter is written without one";
    Functions { build: Term::Abs, on_a_type }.read(input)
}

/// What to tell a reader who expects numbers or operators, or gives an Elsa file for a term.
pub(super) fn misread(text: &str, error: &ParseError) -> Option<String> {
    let is_a_block = matches!(text.split_whitespace().next(), Some("eval" | "conf"));
    let advice = match text[error.offset()..].chars().next()? {
        '0'..='9' => "has no numbers: write a Church numeral, such as `\\f x -> f (f x)` for 2",
        '+' | '*' => "has no arithmetic: apply a function to Church numerals",
        ':' if is_a_block => {
            "has no `:`, but an Elsa file does: check that with `stepbook verify`, or in the \
             playground's box for sequences"
        }
        _ => return None,
    };
    Some(format!("the λ-calculus {advice}"))
}
