//! The closed terms that the chapters call by name.

use super::Term::{self, *};
use super::parse;

fn term(text: &str) -> Term {
    parse(text).expect("each term of this file can be read")
}

/// `function a1 a2 …`
pub fn apply<const N: usize>(function: &Term, arguments: [&Term; N]) -> Term {
    arguments.into_iter().fold(function.clone(), |e, a| App(e.into(), a.clone().into()))
}

// ANCHOR: numerals
/// `a (… (a b))`, with `n` calls of `a`.
pub fn iterate(a: &Term, n: usize, b: &Term) -> Term {
    (0..n).fold(b.clone(), |e, _| apply(a, [&e]))
}

/// The Church numeral that calls `f` on `x` so many times.
pub fn church(n: usize) -> Term {
    let calls = iterate(&Var("f".into()), n, &Var("x".into()));
    Abs("f".into(), Abs("x".into(), calls.into()).into())
}

/// Calls `f` once more.
pub fn succ() -> Term {
    term(r"\n f x -> f (n f x)")
}

/// Calls `f` first `n` times, and then `m` times.
pub fn plus() -> Term {
    term(r"\m n f x -> m f (n f x)")
}

/// Calls `f` in `m` rounds of `n`.
pub fn times() -> Term {
    term(r"\m n f x -> m (n f) x")
}
// ANCHOR_END: numerals

/// Curry's fixed-point combinator.
pub fn y_combinator() -> Term {
    term(r"\f -> (\x -> f (x x)) (\x -> f (x x))")
}
