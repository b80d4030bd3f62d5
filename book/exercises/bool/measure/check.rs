use super::answer;
use stepbook::exercise::*;
use stepbook::lang::bool::{Term::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    let requirement = "every step lowers the measure";
    holds(requirement, || lowered(terms()).sizes(4..=7).random(300, 16))?;
    // The constants measure the same, so one of them is enough to try every larger shape.
    let shapes = || Grammar::new().leaves([True]).ternary(If).space();
    holds(requirement, || lowered(shapes()).sizes(4..=16).random(0, 0))
}

fn lowered(terms: Space<Term>) -> Claim {
    let step = Semantics::standard().step.with(rules! { for Step;
        "E-IfIf" : If(If(a, b, c), d, e) => If(a, If(b, d, e), If(c, d, e));
    });
    for_all(terms, move |t, then| {
        for derivation in step.derivations(t) {
            let (before, after) = (measure(t), measure(&derivation.output));
            let fault = || {
                let (rules, next) = (derivation.rules().join(" with "), &derivation.output);
                format!(
                    "it measures {before}, and {rules} takes it to `{next}`, which measures {after}"
                )
            };
            then.succeeds(if after < before { Ok(()) } else { Err(fault()) });
        }
    })
}

fn measure(t: &Term) -> u128 {
    match t {
        True | False => answer::constant(),
        If(t1, t2, t3) => answer::conditional(measure(t1), measure(t2), measure(t3)),
    }
}
