use super::{answer, given::*};
use stepbook::exercise::{Graded, compare, holds, require};
use stepbook::lang::arith::{self, Semantics};
use stepbook::prelude::*;

pub fn check() -> Graded {
    let old_names = old_rules().names();
    for name in answer::new_rules().names() {
        require(!old_names.contains(&name), format!("{name} is an old rule: choose a new name"))?;
    }

    holds(
        "each term has one run, which ends at its old value, or at `wrong` if it had none",
        || {
            let (step, big) = (old_rules().with(answer::new_rules()), Semantics::standard().big);
            let leaves = Grammar::new().leaves([True, False, Zero, Wrong]);
            let terms = leaves.unary(Succ).unary(Pred).unary(IsZero).ternary(If).space();
            let claim = for_all(terms, move |t, then| {
                if let [one, other, ..] = &step.successors(t)[..] {
                    return then
                        .succeeds(Err::<(), _>(format!("it steps to both `{one}` and `{other}`")));
                }
                let Some(end) = step.normal_forms(t).pop() else {
                    return then.holds(false, "the run ends");
                };
                match big.outputs(&as_before(t)).pop() {
                    Some(v) => compare(then, "the last term", &end.show(), &v.show()),
                    None => compare(then, "the last term", &end, &Wrong),
                }
            });
            claim.sizes(1..=5).random(400, 12)
        },
    )
}

/// The term in the old language, with a stuck term in place of each `wrong`.
fn as_before(t: &Term) -> arith::Term {
    let part = |t: &Term| Rc::new(as_before(t));
    match t {
        True => arith::Term::True,
        False => arith::Term::False,
        If(t1, t2, t3) => arith::Term::If(part(t1), part(t2), part(t3)),
        Zero => arith::Term::Zero,
        Succ(t1) => arith::Term::Succ(part(t1)),
        Pred(t1) => arith::Term::Pred(part(t1)),
        IsZero(t1) => arith::Term::IsZero(part(t1)),
        Wrong => arith::Term::Succ(part(&True)),
    }
}
