// A claim of your own: if t → t', then t and t' have the same big-step answers.
// This one says something else. Replace the body of the `for_all`.

use stepbook::lang::bool::*;
use stepbook::prelude::*;

pub fn claim(language: Semantics) -> Claim {
    for_all(terms(), move |t, then| {
        for v in language.big.outputs(t) {
            then.holds(is_value(&v), "the answer is a value");
        }
    })
}
