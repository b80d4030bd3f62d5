//! The rules, broken on purpose.

use super::Term::*;
use super::{Semantics, Step};
use crate::prelude::*;
use crate::semantics::Variant;

pub(super) fn all() -> Vec<Variant<Semantics>> {
    vec![Variant::new("twins-only", "E-Add adds only a number to itself.", |language| {
        language.step = language.step.with(rules! { for Step;
            "E-Add" : Add(Num(n), Num(n)) => Num(n + n);
        });
    })]
}
