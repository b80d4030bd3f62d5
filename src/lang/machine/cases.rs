//! What the checks range over.

use super::{Item, State};
use crate::lang::rewrite::{Checkable, Numbering, unnumbered};
use crate::prelude::*;

/// Every state, whether or not a run can reach it. Its size is the number of values and
/// operations in it.
pub fn states<Alg: Checkable>() -> Space<State<Alg>> {
    let operations = Grammar::new().leaves(Alg::operations()).space();
    let items = unnumbered().map(Item::Term).or(operations.map(Item::Op));
    let values = Grammar::new().leaves(Alg::values()).space();
    items.lists().pair(values.lists()).map(|(a, b)| numbered(&a, &b))
}

fn numbered<Alg: Checkable>(a: &[Item<Alg>], b: &[Alg::Val]) -> State<Alg> {
    let mut numbering = Numbering::default();
    let item = |item: &Item<Alg>| match item {
        Item::Term(e) => Item::Term(numbering.expression(e)),
        Item::Op(f) => Item::Op(numbering.operation::<Alg>(f)),
    };
    let a = a.iter().map(item).collect();
    State::Stacks(a, b.iter().map(|v| numbering.value::<Alg>(v)).collect())
}
