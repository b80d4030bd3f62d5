// States one direction only.
// Expect: your claim fails when B-IfTrue is dropped

use stepbook::lang::bool::*;
use stepbook::prelude::*;

pub fn claim(language: Semantics) -> Claim {
    for_all(terms(), move |t, then| {
        for next in language.step.successors(t) {
            for v in language.big.outputs(t) {
                then.holds(language.big.outputs(&next).contains(&v), "the step loses no answer");
            }
        }
    })
}
