use super::answer;
use stepbook::exercise::*;
use stepbook::lang::lambda::{Context::*, *};
use stepbook::prelude::*;

/// The number of applications around the hole, if the grammar has this context.
fn depth(k: &Context) -> Option<usize> {
    match k {
        Hole => Some(0),
        Argument(_, k) => Some(depth(k)? + 1),
        Function(k, v) if is_value(v) => Some(depth(k)? + 1),
        _ => None,
    }
}

pub fn check() -> Graded {
    holds("the rules give the steps that the contexts do, one level at a time", || {
        let (step, by_value) = (answer::step(), strategy("by-value"));
        let claim = for_all(terms_with_combinators(), move |e, then| {
            let (mut results, mut heights) = (Vec::new(), Vec::new());
            for (k, redex) in splittings(e).iter().filter(|(_, redex)| is_value_redex(redex)) {
                if let Some(depth) = depth(k) {
                    results.push(plug(k, &by_value.successors(redex)[0]));
                    heights.push(depth + 1);
                }
            }
            compare(then, "the list of successors", &step.successors(e), &results);
            let found = Vec::from_iter(step.derivations(e).iter().map(|it| it.rules().len()));
            compare(then, "the number of rules in each derivation", &found, &heights);
        });
        claim.sizes(1..=5).random(400, 13)
    })
}
