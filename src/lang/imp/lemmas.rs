//! What the claims about Imp share: their cases, and how they cope with programs that do not end.

use super::{Big, Com, State, Store, commands, parse_command, tests};
use crate::declare::*;

// ANCHOR: bounds
/// The most small steps for which a check follows a run.
pub const STEPS: usize = 80;
/// The most goals on which a check lets the search for a big step work.
pub const GOALS: usize = 150;

/// Each store in which a big step ends, or `None` if the search was cut off.
pub fn final_stores(big: &Rules<Big>, c: &Com, sigma: &Store) -> Option<Vec<Store>> {
    big.outputs_within(&State::At(c.clone(), sigma.clone()), GOALS)
}
// ANCHOR_END: bounds

// ANCHOR: end_alike
/// Whether two commands end in the same store, or neither ends. `None` if a search was cut off.
pub fn end_alike(big: &Rules<Big>, c1: &Com, c2: &Com, sigma: &Store) -> Option<bool> {
    let (ends1, ends2) = (final_stores(big, c1, sigma)?, final_stores(big, c2, sigma)?);
    Some(
        ends1.len() == ends2.len()
            && ends1.iter().zip(&ends2).all(|(one, other)| agree(one, other)),
    )
}
// ANCHOR_END: end_alike

/// Whether two stores give each variable the same number, if only by leaving it at 0.
pub fn agree(sigma1: &Store, sigma2: &Store) -> bool {
    sigma1.keys().chain(sigma2.keys()).all(|x| lookup(sigma1, x) == lookup(sigma2, x))
}

/// `∅` and `{x ↦ 1, y ↦ 2}`.
pub fn sample_stores() -> [Store; 2] {
    [Store::new(), Store::from([("x".into(), 1.into()), ("y".into(), 2.into())])]
}

/// `while i < 3 do i := i + 1; c end` for each command `c`, at the size of `c`.
pub fn counting_loops() -> Space<Com> {
    let Ok(Com::While(test, count)) = parse_command("while i < 3 do i := i + 1 end") else {
        unreachable!("that is a loop")
    };
    commands().map(move |c| Com::While(test.clone(), Com::Seq(count.clone(), c.into()).into()))
}

/// Every loop, at the size of its test and its body. Most of the random ones are [`counting_loops`].
pub fn loops() -> Space<Com> {
    let all = tests().pair(commands()).map(|(b, c)| Com::While(b, c.into()));
    all.clone().drawing_from(all.or(counting_loops()))
}

/// Every configuration. Few random loops go round twice and then end, so most of the random
/// members are [`counting_loops`].
pub fn states() -> Space<State> {
    let loops = counting_loops().pair(Space::of(sample_stores()));
    State::space().drawing_from(State::space().or(loops.map(|(c, sigma)| State::At(c, sigma))))
}
