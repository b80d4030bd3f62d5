//! Functions defined by recursion on terms.

use super::Term::{self, *};
use std::collections::BTreeSet;

/// The immediate subterms of `t`, from left to right.
pub fn subterms(t: &Term) -> Vec<&Term> {
    match t {
        True | False | Zero => vec![],
        Succ(t1) | Pred(t1) | IsZero(t1) => vec![t1],
        If(t1, t2, t3) => vec![t1, t2, t3],
    }
}

// ANCHOR: measures
/// `Const(t)`: the constants that occur in `t`.
pub fn constants(t: &Term) -> BTreeSet<Term> {
    match t {
        True | False | Zero => BTreeSet::from([t.clone()]),
        Succ(t1) | Pred(t1) | IsZero(t1) => constants(t1),
        If(t1, t2, t3) => &(&constants(t1) | &constants(t2)) | &constants(t3),
    }
}

/// The number of nodes in `t`.
pub fn size(t: &Term) -> usize {
    match t {
        True | False | Zero => 1,
        Succ(t1) | Pred(t1) | IsZero(t1) => size(t1) + 1,
        If(t1, t2, t3) => size(t1) + size(t2) + size(t3) + 1,
    }
}

/// The number of nodes on the longest way from the root of `t` to a constant.
pub fn depth(t: &Term) -> usize {
    match t {
        True | False | Zero => 1,
        Succ(t1) | Pred(t1) | IsZero(t1) => depth(t1) + 1,
        If(t1, t2, t3) => depth(t1).max(depth(t2)).max(depth(t3)) + 1,
    }
}
// ANCHOR_END: measures
