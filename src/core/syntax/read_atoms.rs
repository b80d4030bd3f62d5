//! Reading numbers, sets and maps where a grammar has them.

use super::parse::{self, Input, Parsed, Parser, opt, token};
use super::sort::Value;
use super::{Syntax, read};
use crate::limits;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Leaves `-x` alone, since the grammar may have a use for it.
pub(super) fn signed<'a, N>(
    mut number: impl Parser<Input<'a>, N, parse::Failed>,
) -> impl FnMut(&mut Input<'a>) -> Parsed<N> {
    move |input| {
        let is_digit = |next: &str| next.starts_with(|c: char| c.is_ascii_digit() || c == '.');
        if parse::upcoming(input, 0) == Some("-")
            && !parse::upcoming(input, 1).is_some_and(is_digit)
        {
            return Err(parse::want(input, parse::Wanted::Kind("a number")));
        }
        number.parse_next(input)
    }
}

/// Reads a decimal numeral as that many `succ`s around `zero`.
pub fn numeral<T: Clone>(zero: T, succ: fn(Rc<T>) -> T) -> impl Fn(&mut Input) -> Parsed<T> {
    move |input| {
        let (start, most) = (*input, limits::NESTING - 1);
        let Some(n) = usize::try_from(parse::natural(input)?).ok().filter(|n| *n <= most) else {
            return parse::refuse(
                &start,
                format!("a numeral nests that many `succ`s, so it may be at most {most}"),
            );
        };
        // Without this, a short text could fill the memory before its size is looked at.
        let spelled_out = &input.state.spelled_out;
        spelled_out.set(spelled_out.get() + n);
        if spelled_out.get() > limits::GROWN_NODES {
            return parse::refuse(&start, parse::too_deep());
        }
        Ok((0..n).fold(zero.clone(), |smaller, _| succ(smaller.into())))
    }
}

/// `∅`, `{}`, `{a, b}` or `a, b`.
pub(super) fn items<'a, T>(
    input: &mut Input<'a>,
    mut item: impl FnMut(&mut Input<'a>) -> Parsed<T>,
) -> Parsed<Vec<T>> {
    if opt(token("∅ {}")).parse_next(input)?.is_some() {
        return Ok(Vec::new());
    }
    let is_braced = opt(token("{")).parse_next(input)?.is_some();
    let mut items = vec![item(input)?];
    items.extend(parse::many(input, parse::preceded(token(","), &mut item))?);
    if is_braced {
        token("}")(input)?;
    }
    Ok(items)
}

pub(super) fn entries<V: Syntax>(input: &mut Input) -> Parsed<Value> {
    let mut entries = BTreeMap::new();
    items(input, |input| {
        let start = *input;
        let (x, (), v) =
            (parse::variable, token("↦ = := -> |-> → :"), read::<V>).parse_next(input)?;
        match entries.insert(x.clone(), v) {
            Some(_) => parse::refuse(&start, format!("the variable `{x}` is given twice")),
            None => Ok(()),
        }
    })?;
    Ok(Rc::new(entries))
}
