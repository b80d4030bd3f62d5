use super::answer;
use stepbook::exercise::*;
use stepbook::lang::bool::{Term::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("the then-branch steps first, then the else-branch, the guard, and the whole", || {
        let (step, big) = (answer::step(), Semantics::standard().big);
        let claim = for_all(terms(), move |t, then| {
            let found = step.successors(t);
            compare(then, "the number of its successors", &found.len(), &(!is_value(t)).into());
            let (Some(before), [next]) = (in_order(t), &found[..]) else { return };
            let Some(turn) = before.iter().position(|part| !is_value(part)) else {
                return compare(then, "the next term", next, &big.outputs(t)[0]);
            };
            let fits = |(at, after): (usize, &Term)| match at == turn {
                true => step.successors(before[at]).contains(after),
                false => before[at] == after,
            };
            then.holds(
                in_order(next).is_some_and(|after| after.into_iter().enumerate().all(fits)),
                &format!("its step to `{next}` is a step of `{}`, whose turn it is", before[turn]),
            );
        });
        claim.sizes(1..=10).random(100, 22)
    })?;
    let step = answer::step().with(rules! { for Step; "Assumed" : If(True, True, True) => False; });
    for around in ["if(#, true, false)", "if(false, #, false)", "if(false, true, #)"] {
        let [t, next] = ["if(true, true, true)", "false"].map(|part| around.replace('#', part));
        require(
            step.successors(&parse(&t)?).contains(&parse(&next)?),
            format!(
                "if an axiom took `if(true, true, true)` to `false`, then `{t}` should step to \
                 `{next}`: learn how a part steps from a premise"
            ),
        )?;
    }
    Ok(())
}

fn in_order(t: &Term) -> Option<[&Term; 3]> {
    let If(t1, t2, t3) = t else { return None };
    Some([t2, t3, t1])
}
