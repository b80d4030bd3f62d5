// States that the two semantics agree, which is another theorem.
// Expect: your claim holds when E-If is dropped

use stepbook::lang::bool::*;
use stepbook::prelude::*;

pub fn claim(language: Semantics) -> Claim {
    for_all(terms(), move |t, then| {
        then.equal(&language.big.outputs(t), &language.step.normal_forms(t));
    })
}
