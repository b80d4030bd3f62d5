//! What the claims of the chapters are checked with.

use super::Context::{self, *};
use super::Term::{self, *};
use super::{Step, parse};
use crate::prelude::*;
use std::collections::HashSet;

// ANCHOR: combinators
/// Terms with a few functions among their leaves, so that small ones copy and discard redexes.
pub fn terms_with_combinators() -> Space<Term> {
    let leaves = ["x", "y", r"\x -> x", r"\x -> y", r"\x -> x x"];
    Grammar::new()
        .leaves(leaves.map(|text| parse(text).expect("each leaf can be read")))
        .unary(|e| Abs("x".into(), e))
        .unary(|e| Abs("y".into(), e))
        .binary(App)
        .space()
}
// ANCHOR_END: combinators

/// The terms that `e` reaches in at most so many steps, nearest first.
pub fn reducts(step: &Rules<Step>, e: &Term, steps: usize) -> Vec<Term> {
    let (mut found, mut known, mut done) = (vec![e.clone()], HashSet::from([e.clone()]), 0);
    for _ in 0..steps {
        let next = Vec::from_iter(found[done..].iter().flat_map(|e| step.successors(e)));
        done = found.len();
        found.extend(next.into_iter().filter(|e| known.insert(e.clone())));
    }
    found
}

// ANCHOR: splittings
/// Every way to write `e` as `c[e1]`: one for each of its subterms.
pub fn splittings(e: &Term) -> Vec<(Context, Term)> {
    let inside = |part: &Term, around: &dyn Fn(Rc<Context>) -> Context| {
        Vec::from_iter(splittings(part).into_iter().map(|(c, e1)| (around(c.into()), e1)))
    };
    let mut all = vec![(Hole, e.clone())];
    match e {
        Var(_) => {}
        Abs(x, body) => all.extend(inside(body, &|c| Body(x.clone(), c))),
        App(e1, e2) => {
            all.extend(inside(e1, &|c| Function(c, Term::clone(e2))));
            all.extend(inside(e2, &|c| Argument(Term::clone(e1), c)));
        }
    }
    all
}
// ANCHOR_END: splittings
