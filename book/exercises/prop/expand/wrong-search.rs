// Evaluates the formula afresh, and so cannot use what was assumed.
// Expect: smallest counterexample: ⊤ ∧ p

use stepbook::lang::prop::{Big, Semantics, Step};
use stepbook::prelude::*;

pub fn expand(step: &Derivation<Step>, after: &Derivation<Big>) -> Derivation<Big> {
    Semantics::standard().big.derivation(&step.input).unwrap_or(after.clone())
}
