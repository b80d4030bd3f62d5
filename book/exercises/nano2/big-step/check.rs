use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::nano2::{Semantics, calls, is_value, programs};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("big steps give the values that small steps by name reach, and no others", || {
        let (big, step) = (answer::big(), Semantics::standard().by_name());
        let claim = for_all(programs().drawing_from(calls()), move |e, then| {
            let values: Vec<Expr> = step.normal_forms(e).into_iter().filter(is_value).collect();
            compare(then, "the list of values", &big.outputs(e), &values);
        });
        claim.sizes(1..=6).random(100, 16)
    })?;

    holds("a value has no premise about ⇓, and any other term has two", || {
        let big = answer::big();
        let claim = for_all(programs(), move |e, then| {
            let wanted = if is_value(e) { 0 } else { 2 };
            for Derivation { rule, premises, .. } in big.derivations(e) {
                compare(then, &format!("the number for {rule}"), &premises.len(), &wanted);
            }
        });
        claim.sizes(1..=6).random(0, 0)
    })
}
