//! What the claims of the chapters are checked with.

use super::Context::{self, *};
use super::Term::{self, *};
use super::{Semantics, Step, free_variables, is_value, parse, substitute};
use crate::prelude::*;
use crate::semantics::{Graph, within_fuel};
use std::collections::HashSet;

// ANCHOR: combinators
/// Terms with a few functions among their leaves, so that small ones copy and discard redexes.
pub fn terms_with_combinators() -> Space<Term> {
    let leaves = ["x", "y", r"\x -> x", r"\x y -> x", r"\x -> x x"];
    Grammar::new()
        .leaves(leaves.map(|text| parse(text).expect("each leaf can be read")))
        .unary(|e| Abs("x".into(), e))
        .unary(|e| Abs("y".into(), e))
        .binary(App)
        .space()
}
// ANCHOR_END: combinators

/// The steps of a variant, such as `by-name`.
///
/// # Panics
/// If there is no such variant.
pub fn strategy(name: &str) -> Rules<Step> {
    Semantics::variant(name).unwrap().step
}

/// The whole reduction graph of `e`, unless it has more than 40 terms.
pub fn small_graph(step: &Rules<Step>, e: &Term) -> Option<Graph<Term>> {
    within_fuel(|| step.graph(e, 40))
}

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

/// Whether `e` is a function that is applied to a value.
pub fn is_value_redex(e: &Term) -> bool {
    matches!(e, App(e1, e2) if matches!(**e1, Abs(..)) && is_value(e2))
}
// ANCHOR_END: splittings

// ANCHOR: standard
/// Whether `e ⇛ goal`: some `head` steps give `e` the shape of `goal`, and the parts do the rest.
pub fn is_standard(head: &Rules<Step>, e: &Term, goal: &Term) -> bool {
    head.reachable(e).iter().any(|reached| match (reached, goal) {
        (Var(x), Var(y)) => x == y,
        (Abs(x, e0), Abs(y, goal0)) if !free_variables(goal).contains(x) => {
            is_standard(head, e0, &substitute(goal0, y, &Var(x.clone())))
        }
        (App(e1, e2), App(goal1, goal2)) => {
            is_standard(head, e1, goal1) && is_standard(head, e2, goal2)
        }
        _ => false,
    })
}
// ANCHOR_END: standard
