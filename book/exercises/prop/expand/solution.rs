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
        // SOS-Not1 and SOS-And1 step the operand that the first premise of `after` is about.
        _ => {
            let mut premises = after.premises.clone();
            premises[0] = expand(&step.premises[0], &after.premises[0]).into();
            Derivation { input: e.clone(), premises, ..after.clone() }
        }
    }
}
