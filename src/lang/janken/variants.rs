//! The rules, broken on purpose.

use super::Tournament::*;
use super::rules::winner;
use super::{Semantics, Step};
use crate::prelude::*;
use crate::semantics::Variant;

pub(super) fn all() -> Vec<Variant<Semantics>> {
    vec![Variant::new("swapped", "Play looks up the two hands in the other order.", |janken| {
        janken.step = janken.step.with(rules! { for Step;
            "Play" : table |- Play(Value(v1), Value(v2)) => Value(winner(table, v2, v1));
        });
    })]
}
