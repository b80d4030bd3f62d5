use super::answer;
use stepbook::exercise::*;
use stepbook::lang::bool::{Term::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("the then-branch steps first, then the else-branch, the guard, and the whole", || {
        let (step, standard) = (answer::step(), Semantics::standard().step);
        let claim = for_all(terms(), move |t, then| {
            let found = step.successors(t);
            if is_value(t) {
                return then.holds(found.is_empty(), "the value is a normal form");
            }
            then.holds(!found.is_empty(), "the conditional can step");
            for next in &found {
                compare(then, "the next term", next, &after_one_step(t, &standard));
            }
        });
        claim.sizes(1..=10).random(100, 22)
    })
}

fn after_one_step(t: &Term, standard: &Rules<Step>) -> Term {
    let If(t1, t2, t3) = t else { return t.clone() };
    let mut parts = [t1, t2, t3].map(Rc::clone);
    let Some(turn) = [1, 2, 0].into_iter().find(|&at| !is_value(&parts[at])) else {
        return standard.successors(t).remove(0);
    };
    parts[turn] = after_one_step(&parts[turn], standard).into();
    let [t1, t2, t3] = parts;
    If(t1, t2, t3)
}
