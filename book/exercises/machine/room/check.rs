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
    let either_order = || Semantics::variant("either-order").unwrap();
    holds("`least_room` predicts the best run of either-order", || {
        predicts(answer::least_room, either_order()).sizes(1..=9).random(0, 0)
    })?;
    predicts_any_room("room", answer::room, &Semantics::standard())?;
    predicts_any_room("least_room", answer::least_room, &either_order())
}

/// An operand that needs much room is too large to run in every order. So the machine unfolds a
/// sum of two numbers, and each number is then replaced with work that needs that much room.
fn predicts_any_room(name: &str, formula: Formula, machine: &Semantics) -> Graded {
    let rooms = || (1..=9).chain([40, 41]);
    for (left, right) in rooms().flat_map(|left| rooms().map(move |right| (left, right))) {
        let sum = App(Operator::Add, Val(left.into()).into(), Val(right.into()).into());
        let orders = machine.step.successors(&State::initial(&sum));
        let rooms = orders.iter().map(|Stacks(control, values)| {
            measured(machine, &Stacks(control.iter().flat_map(work).collect(), values.clone()))
        });
        let (found, wanted) = (formula(left, right), rooms.min().unwrap_or(0));
        require(
            found == wanted,
            format!("`{name}({left}, {right})` should be {wanted}, but is {found}"),
        )?;
    }
    Ok(())
}

/// For the number `n`, pushing `n` values and adding them up.
fn work(item: &Item<Integers>) -> Vec<Item<Integers>> {
    let Item::Term(Val(n)) = item else { return vec![item.clone()] };
    let n = usize::try_from(n).unwrap_or(1);
    [vec![item.clone(); n], vec![Item::Op(Operator::Add); n - 1]].concat()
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
