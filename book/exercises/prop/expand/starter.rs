// The proof as a program. `by` is in book/exercises/prop/expand/given.rs.

use super::given::by;
use stepbook::lang::prop::{Big, Formula::*, Step, Truth::*};
use stepbook::prelude::*;

/// From `e ↦ e'` and `e' ⇓ v`, builds `e ⇓ v`.
pub fn expand(step: &Derivation<Step>, after: &Derivation<Big>) -> Derivation<Big> {
    let e = &step.input;
    match step.rule {
        "SOS-Not2" => by("Not1", e, False, vec![by("True", &Top, True, vec![])]),
        // Five cases are missing.
        _ => after.clone(),
    }
}
