//! The small-step rules.

use super::Term::{self, *};
use super::is_value;
use crate::prelude::*;

/// The judgment `t → t'`.
#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = Term;
    type Output = Term;

    const NAME: &str = "step";

    fn is_value(t: &Term) -> bool {
        is_value(t)
    }
}

pub(super) fn step() -> Rules<Step> {
    rules! { for Step;
        "E-Add"              : Add(Num(n1), Num(n2)) => Num(n1 + n2);
        "E-AddL" (t1 => t1_) : Add(t1, t2)           => Add(t1_, t2);
        "E-AddR" (t2 => t2_) : Add(Num(n), t2)       => Add(Num(n), t2_);
    }
}
