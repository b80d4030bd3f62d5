//! Reading states, such as `(1 + 2) :: * :: nil, 3 :: nil` or `[1 + 2, *], [3]`.

use super::{Item, Stack, State};
use crate::lang::rewrite::{Integers, Readable};
use crate::limits;
use crate::prelude::*;
use crate::syntax::Phrase;
use crate::syntax::parse::*;
use winnow::combinator::{repeat, separated};

/// Reads a state over the integers. An expression alone stands for its initial state.
pub fn parse(text: &str) -> Result<State<Integers>, ParseError> {
    whole(text, state)
}

pub(super) fn state<Alg: Readable>(input: &mut Input) -> Parsed<State<Alg>> {
    let Some(a) = opt(|input: &mut Input| stack(input, item)).parse_next(input)? else {
        return Ok(State::initial(&Alg::expression(input)?));
    };
    token(",")(input)?;
    Ok(State::Stacks(a, stack(input, Alg::value)?))
}

/// The `-` of `-3` is no operation, so an operation counts only if it is the whole item.
fn item<Alg: Readable>(input: &mut Input) -> Parsed<Item<Alg>> {
    if matches!(upcoming(input, 1), Some("::" | "," | "]") | None)
        && let Some(f) = opt(Alg::operation).parse_next(input)?
    {
        return Ok(Item::Op(f));
    }
    Alg::expression(input).map(Item::Term)
}

fn stack<T: Phrase>(input: &mut Input, item: fn(&mut Input) -> Parsed<T>) -> Parsed<Stack<T>> {
    let start = *input;
    let items: Vec<T> = alt((
        terminated(repeat(0.., terminated(item, token("::"))), token("nil")),
        delimited(token("["), separated(0.., item, token(",")), token("]")),
    ))
    .parse_next(input)?;
    if items.len() > limits::NESTING {
        return refuse(&start, format!("a stack may hold at most {} items", limits::NESTING));
    }
    Ok(items.into_iter().collect())
}
