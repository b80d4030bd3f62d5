use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::rpn::stacks;
use stepbook::prelude::*;

pub fn check() -> Graded {
    let step = || old_step_rules().with(answer::step_rules());

    holds("`dup` and `swap` rearrange the stack in one step, and nothing else changes", || {
        let (step, old) = (step(), old_step_rules());
        let claim = for_all(states(stacks()), move |state, then| {
            let wanted = rearranged(state).map_or_else(|| old.successors(state), |next| vec![next]);
            compare(then, "the list of its successors", &step.successors(state), &wanted);
        });
        claim.sizes(0..=4).random(100, 10)
    })?;

    // The machine is now known to be right, and without division only a short stack can stop it.
    holds("a program is Ok at the height of a stack exactly when it runs to one number", || {
        let (step, ok) = (step(), old_static_rules().with(answer::static_rules()));
        let zeros = Grammar::new().empty(Nil).unary(|s| Push(BigRational::default(), s));
        let claim = for_all(states(zeros.space()), move |state @ At(s, xs), then| {
            let At(left, unread) = step.run(state).path.end().clone();
            let finishes = unread == Empty && left.height() == 1;
            then.succeeds(match (finishes, ok.under(s.height()).holds(xs)) {
                (true, false) => Err("it runs to one number, so it should be Ok".to_owned()),
                (false, true) => Err(format!("it is Ok, but gets stuck at `{left} ⊢ {unread}`")),
                _ => Ok(()),
            });
        });
        claim.sizes(0..=6).random(300, 12)
    })
}

fn states(stacks: Space<Stack>) -> Space<State> {
    let symbols = [Dup, Swap, Num(1_u8.into()), Op(Operator::Add)];
    let add = |grammar: Grammar<Program>, x: Symbol| grammar.unary(move |xs| Cons(x.clone(), xs));
    let programs = symbols.into_iter().fold(Grammar::new().empty(Empty), add).space();
    stacks.pair(programs).map(|(s, xs)| At(s, xs))
}

/// The next state, if the next symbol is one of the new keys and has its numbers.
fn rearranged(At(s, xs): &State) -> Option<State> {
    let Cons(x, rest) = xs else { return None };
    let mut numbers: Vec<BigRational> = s.numbers().cloned().collect();
    match x {
        Dup => numbers.insert(0, numbers.first()?.clone()),
        Swap => numbers.get_mut(..2)?.reverse(),
        Num(_) | Op(_) => return None,
    }
    Some(At(Stack::of(numbers), Program::clone(rest)))
}
