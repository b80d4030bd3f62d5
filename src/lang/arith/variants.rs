//! The rules, broken on purpose.

use super::Term::*;
use super::{Semantics, Step};
use crate::prelude::*;
use crate::semantics::Variant;

pub(super) fn all() -> Vec<Variant<Semantics>> {
    vec![
        Variant::new("pred-any", "E-PredSucc takes any term.", |arith| {
            arith.step = arith.step.with(rules! { for Step;
                "E-PredSucc" : Pred(Succ(t1)) => t1;
            });
        }),
        Variant::new("iszero-any", "E-IsZeroSucc does not look at the argument.", |arith| {
            arith.step = arith.step.with(rules! { for Step;
                "E-IsZeroSucc" : IsZero(t1) => False;
            });
        }),
        Variant::new("looping", "E-PredZero asks for the predecessor of 0 again.", |arith| {
            arith.step = arith.step.with(rules! { for Step;
                "E-PredZero" : Pred(Zero) => Pred(Zero);
            });
        }),
    ]
}
