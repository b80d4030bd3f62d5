use super::answer::runs;
use stepbook::exercise::*;
use stepbook::lang::rewrite::{Exp::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    let requirement = "a value has one run, and any other run starts with a step to some successor";
    holds(requirement, || adds_up(made_of(&[1], &[Operator::Add])).sizes(1..=13).random(60, 51))?;
    holds(requirement, || {
        adds_up(made_of(&[0, 1, -2], &Operator::ALL)).sizes(1..=5).random(200, 17)
    })
}

fn adds_up(expressions: Space<Exp<Integers>>) -> Claim {
    let step = step();
    for_all(expressions, move |e, then| {
        let count = runs(e);
        if let Val(_) = e {
            return then.holds(count == 1, "its count is 1, for the run with no steps");
        }
        let sum: u128 = step.successors(e).iter().map(runs).sum();
        let fault = format!("its count is {count}, but those of its successors add up to {sum}");
        then.succeeds(if count == sum { Ok(()) } else { Err(fault) });
    })
}

fn made_of(numbers: &[i32], operators: &[Operator]) -> Space<Exp<Integers>> {
    let leaves = Grammar::new().leaves(numbers.iter().map(|&n| Val(n.into())));
    let with = |grammar: Grammar<_>, &f| grammar.binary(move |e1, e2| App(f, e1, e2));
    operators.iter().fold(leaves, with).space()
}
