use super::answer::runs;
use stepbook::exercise::*;
use stepbook::lang::rewrite::{Exp::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("a value has one run, and any other run starts with a step to some successor", || {
        let step = step();
        let claim = for_all(sums(), move |e, then| {
            let count = runs(e);
            if let Val(_) = e {
                return then.holds(count == 1, "its count is 1, for the run with no steps");
            }
            let sum: u128 = step.successors(e).iter().map(runs).sum();
            let fault = format!("its count is {count}, but those of its successors add up to {sum}");
            then.succeeds(if count == sum { Ok(()) } else { Err(fault) });
        });
        claim.sizes(1..=13).random(60, 51)
    })
}

/// Only the shape of an expression matters.
fn sums() -> Space<Exp<Integers>> {
    Grammar::new().leaves([Val(1.into())]).binary(|e1, e2| App(Operator::Add, e1, e2)).space()
}
