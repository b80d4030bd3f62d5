// Looks at the first successor alone.
// Expect: neither its first nor its last

use stepbook::lang::bool::*;
use stepbook::prelude::*;

pub fn claim(language: Semantics) -> Claim {
    for_all(terms(), move |t, then| {
        if let Some(next) = language.step.successors(t).into_iter().next() {
            let (before, after) = (language.big.outputs(t), language.big.outputs(&next));
            then.holds(before.iter().all(|v| after.contains(v)), "the step loses no answer");
            then.holds(after.iter().all(|v| before.contains(v)), "the step gains no answer");
        }
    })
}
