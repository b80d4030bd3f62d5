// Notices a gain only where there was no answer.
// Expect: gain a second answer

use stepbook::lang::bool::*;
use stepbook::prelude::*;

pub fn claim(language: Semantics) -> Claim {
    for_all(terms(), move |t, then| {
        for next in language.step.successors(t) {
            let (before, after) = (language.big.outputs(t), language.big.outputs(&next));
            then.holds(before.iter().all(|v| after.contains(v)), "the step loses no answer");
            then.holds(after.is_empty() || !before.is_empty(), "the step gains no answer");
        }
    })
}
