//! The rules, broken on purpose.

use super::Formula::*;
use super::{Scoped, Semantics, Step};
use crate::prelude::*;
use crate::semantics::Variant;

pub(super) fn all() -> Vec<Variant<Semantics>> {
    vec![
        Variant::new("no-constants", "No scope rule covers ⊤ or ⊥, as in the source.", |prop| {
            prop.ok = prop.ok.without("Top").without("Bottom");
        }),
        Variant::new("left-scope", "The scope rule And skips the right operand.", |prop| {
            prop.ok = prop.ok.with(rules! { for Scoped;
                "And" (e1) : And(e1, e2);
            });
        }),
        Variant::new("keep-right", "SOS-And3 keeps the right operand, like SOS-And2.", |prop| {
            prop.step = prop.step.with(rules! { for Step;
                "SOS-And3" : And(Bottom, e2) => e2;
            });
        }),
        Variant::new("fickle-not", "¬⊤ may step to ⊤ as well as to ⊥.", |prop| {
            prop.step = prop.step.with(rules! { for Step;
                "SOS-Fickle" : Not(Top) => Top;
            });
        }),
    ]
}
