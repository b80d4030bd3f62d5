//! The closed terms that the chapters call by name.

use super::Term::{self, *};
use super::parse;

fn term(text: &str) -> Term {
    parse(text).expect("each term of this file can be read")
}

/// I, which returns its argument.
pub fn identity() -> Term {
    term(r"\x -> x")
}

/// Ω, which steps to itself.
pub fn omega() -> Term {
    term(r"(\x -> x x) (\x -> x x)")
}

// ANCHOR: numerals
/// The Church numeral `\f x -> f (… (f x))`, with `n` calls of `f`.
pub fn church(n: usize) -> Term {
    let calls = (0..n).fold(Var("x".into()), |e, _| App(Var("f".into()).into(), e.into()));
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

// ANCHOR: y
/// Curry's fixed-point combinator.
pub fn y_combinator() -> Term {
    term(r"\f -> (\x -> f (x x)) (\x -> f (x x))")
}
// ANCHOR_END: y
