//! Why inference found no type.

use super::unify::{Cell, Id, Mismatch, Task, Terms};
use super::{Miss, Sentence, WhyNot};
use crate::limits;

pub(super) fn why_not(terms: &Terms, task: Task, mismatch: Mismatch) -> WhyNot {
    let term = |id| terms.tree(id, &mut Vec::new(), &mut { limits::GROWN_NODES });
    let clash = |of, has, needs| {
        let named = &mut Vec::new();
        let [needs, has] =
            [needs, has].map(|id| terms.tree(id, named, &mut { limits::TYPE_NODES }));
        let reason =
            Sentence::default().say("needs ").show(term(of)).say(" to have type ").show(needs);
        let reason = reason.say(", but it has type ").show(has);
        if mismatch == Mismatch::Circular {
            reason.say(", and no type is a part of itself")
        } else {
            reason
        }
    };
    let (at, miss) = match task {
        Task::Derive([_, at, _], _) => (at, None),
        Task::Equate { rule, at, of, has, needs } => {
            (at, Some(Miss { rule, reason: clash(of, has, needs) }))
        }
        Task::LookUp { rule, at, context, name, needs } => {
            let unbound = || {
                Sentence::default()
                    .say("needs ")
                    .show(term(name))
                    .say(" to be in the context, but nothing binds it")
            };
            let reason =
                terms.look_up(context, name).map_or_else(unbound, |has| clash(name, has, needs));
            (at, Some(Miss { rule, reason }))
        }
    };
    let summary = if miss.is_some() { "no type fits " } else { "no rule applies to " };
    let mut path = Vec::new();
    way(terms, 1, terms.find(at).0, &mut path);
    path.reverse();
    WhyNot {
        path,
        summary: Sentence::default().say(summary).show(term(at)),
        misses: Vec::from_iter(miss),
    }
}

/// Finds the way from one term to a part of it, last step first.
fn way(terms: &Terms, from: Id, to: Id, path: &mut Vec<usize>) -> bool {
    let Cell::Node(_, parts) = &terms.0[from] else { return from == to };
    from == to
        || parts
            .clone()
            .position(|part| way(terms, part, to, path))
            .map(|at| path.push(at))
            .is_some()
}
