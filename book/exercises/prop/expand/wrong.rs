// In the case SOS-And1, forgets the second premise of And2.
// Expect: smallest counterexample: ¬⊥ ∧ ⊤

use super::given::by;
use stepbook::lang::prop::{Big, Formula::*, Step, Truth::*};
use stepbook::prelude::*;

pub fn expand(step: &Derivation<Step>, after: &Derivation<Big>) -> Derivation<Big> {
    let e = &step.input;
    let (top, bottom) = (by("True", &Top, True, vec![]), by("False", &Bottom, False, vec![]));
    match step.rule {
        "SOS-Not2" => by("Not1", e, False, vec![top]),
        "SOS-Not3" => by("Not2", e, True, vec![bottom]),
        "SOS-And2" => by("And2", e, after.output, vec![top, after.clone()]),
        "SOS-And3" => by("And1", e, False, vec![bottom]),
        _ => by(after.rule, e, after.output, vec![expand(&step.premises[0], &after.premises[0])]),
    }
}
