// Speaks of the answer true alone.
// Expect: can lose the answer false

use stepbook::lang::bool::*;
use stepbook::prelude::*;

pub fn claim(language: Semantics) -> Claim {
    for_all(terms(), move |t, then| {
        for next in language.step.successors(t) {
            let (before, after) = (language.big.outputs(t), language.big.outputs(&next));
            then.equal(&before.contains(&Term::True), &after.contains(&Term::True));
        }
    })
}
