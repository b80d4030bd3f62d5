use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::rpn::stacks;
use stepbook::prelude::*;

pub fn check() -> Graded {
    let step = || old_step_rules().with(answer::step_rules());

    holds("`dup` and `swap` rearrange the stack in one step, and nothing else changes", || {
        let (step, old) = (step(), old_step_rules());
        let claim = for_all(states(stacks()), move |state, then| {
            let found = step.successors(state);
            let At(s, Cons(key @ (Dup | Swap), rest)) = state else {
                return compare(then, "the list of its successors", &found, &old.successors(state));
            };
            let has_enough = s.height() > usize::from(*key == Swap);
            compare(then, "the number of its successors", &found.len(), &has_enough.into());
            for next @ At(after, unread) in &found {
                let is_right = unread == &**rest && is_rearranged(key, s, after);
                then.holds(
                    is_right,
                    &format!("its step to `{next}` does just what `{key}` should"),
                );
            }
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
    })?;
    let assumed = rules! { for WellFormed; "Assumed" (if *h == 7) : h |- Empty; };
    let ok = old_static_rules().with(answer::static_rules()).with(assumed);
    for key in [Dup, Swap] {
        require(
            (0..10).any(|h| ok.under(h).holds(&Cons(key.clone(), Empty.into()))),
            format!(
                "if an axiom made ε Ok at height 7, then `{key}` should be Ok at some height: learn \
                 about the rest of the program from a premise"
            ),
        )?;
    }
    Ok(())
}

fn states(stacks: Space<Stack>) -> Space<State> {
    let symbols = [Dup, Swap, Num(1_u8.into()), Op(Operator::Add)];
    let add = |grammar: Grammar<Program>, x: Symbol| grammar.unary(move |xs| Cons(x.clone(), xs));
    let programs = symbols.into_iter().fold(Grammar::new().empty(Empty), add).space();
    stacks.pair(programs).map(|(s, xs)| At(s, xs))
}

fn is_rearranged(key: &Symbol, before: &Stack, after: &Stack) -> bool {
    let [before, after] = [before, after].map(|s| Vec::from_iter(s.numbers()));
    match key {
        Dup => after.get(1..) == Some(&before) && after.first() == before.first(),
        _ => {
            after.get(2..) == before.get(2..)
                && after.iter().take(2).rev().eq(before.iter().take(2))
        }
    }
}
