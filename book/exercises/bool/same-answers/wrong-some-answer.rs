// Also promises an answer.
// Expect: when false has no answer

use stepbook::lang::bool::*;
use stepbook::prelude::*;

pub fn claim(language: Semantics) -> Claim {
    for_all(terms(), move |t, then| {
        for next in language.step.successors(t) {
            let (before, after) = (language.big.outputs(t), language.big.outputs(&next));
            then.holds(before.iter().all(|v| after.contains(v)), "the step loses no answer");
            then.holds(after.iter().all(|v| before.contains(v)), "the step gains no answer");
            then.holds(!before.is_empty(), "there is an answer");
        }
    })
}
