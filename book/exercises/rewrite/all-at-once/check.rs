use super::answer;
use stepbook::exercise::*;
use stepbook::lang::rewrite::{Exp::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("one step reduces every redex, and nothing else", || {
        let (yours, step) = (answer::all_at_once(), step());
        let claim = for_all(expressions::<Integers>(), move |e, then| {
            let (successors, singles) = (yours.successors(e), step.successors(e));
            compare(then, "the number of successors", &successors.len(), &singles.len().min(1));
            for next in &successors {
                let all = singles.iter().all(|single| step.reaches(single, next));
                then.holds(all, &format!("its step to `{next}` reduces every redex rightly"));
                let no_more = sigma(next) + 3 * singles.len() == sigma(e);
                then.holds(no_more, &format!("its step to `{next}` does nothing else"));
            }
        });
        claim.sizes(1..=5).random(60, 13)
    })?;
    let assumed = rules! { for Step<Integers>; "Assumed" : App(f, Val(v1), Val(v2)) => Val(v1); };
    let yours = answer::all_at_once().with(assumed);
    for around in ["# * 5", "5 * #", "# * #"] {
        let [e, next] = ["(1 + 2)", "1"].map(|operand| around.replace('#', operand));
        require(
            yours
                .successors(&Semantics::<Integers>::parse(&e)?)
                .contains(&Semantics::<Integers>::parse(&next)?),
            format!(
                "if an axiom took `1 + 2` to `1`, then `{e}` should step to `{next}`: learn how an \
                 operand steps from a premise"
            ),
        )?;
    }
    Ok(())
}
