//! The lemma Append, as a function from one derivation of `↦*` to another.

use super::State::{self, At};
use super::{Step, Symbol};
use crate::prelude::*;
use HeadSteps::{Head, Refl};

// ANCHOR: append
/// From `s ⊢ xs ↦* s' ⊢ ε`, builds `s ⊢ xs x ↦* s' ⊢ x`.
pub fn append(steps: &HeadSteps<Step>, x: &Symbol) -> HeadSteps<Step> {
    let longer = |At(s, xs): &State| At(s.clone(), xs.then(x));
    match steps {
        Refl(state) => Refl(longer(state)),
        Head(first, rest) => {
            let (input, output) = (longer(&first.input), longer(&first.output));
            Head(Derivation { input, output, ..first.clone() }, append(rest, x).into())
        }
    }
}
// ANCHOR_END: append
