// Has one rule, which asks a function.
// Expect: from a premise

use stepbook::lang::bool::{Term::*, *};
use stepbook::prelude::*;

pub fn step() -> Rules<Step> {
    rules! { for Step; "E-Next" (if !is_value(t)) : t => next(t); }
}

fn next(t: &Term) -> Term {
    match t {
        If(t1, t2, t3) if !is_value(t2) => If(t1.clone(), next(t2).into(), t3.clone()),
        If(t1, t2, t3) if !is_value(t3) => If(t1.clone(), t2.clone(), next(t3).into()),
        If(t1, t2, t3) if !is_value(t1) => If(next(t1).into(), t2.clone(), t3.clone()),
        _ => Semantics::standard().step.successors(t).remove(0),
    }
}
