use super::answer;
use stepbook::exercise::*;
use stepbook::lang::machine::{State::Stacks, *};
use stepbook::lang::rewrite::{Exp, Exp::*, Integers, Operator};
use stepbook::prelude::*;

type Formula = fn(usize, usize) -> usize;

pub fn check() -> Graded {
    holds("`room` predicts the standard machine", || {
        predicts(answer::room, Semantics::standard()).sizes(1..=9).random(30, 31)
    })?;
    holds("`least_room` predicts the best run of either-order", || {
        let machine = Semantics::variant("either-order").unwrap();
        predicts(answer::least_room, machine).sizes(1..=11).random(6, 17)
    })
}

fn predicts(formula: Formula, machine: Semantics) -> Claim {
    let sums = Grammar::new().leaves([Val(1.into())]).binary(|e1, e2| App(Operator::Add, e1, e2));
    for_all(sums.space(), move |e, then| {
        compare(then, "the room", &predicted(formula, e), &measured(&machine, &State::initial(e)));
    })
}

fn predicted(formula: Formula, e: &Exp<Integers>) -> usize {
    match e {
        Val(_) => 1,
        App(_, e1, e2) => formula(predicted(formula, e1), predicted(formula, e2)),
    }
}

/// The greatest height on the best run from `state`.
fn measured(machine: &Semantics, state: &State<Integers>) -> usize {
    let Stacks(_, values) = state;
    let ahead = machine.step.successors(state).iter().map(|next| measured(machine, next)).min();
    values.iter().count().max(ahead.unwrap_or(0))
}
