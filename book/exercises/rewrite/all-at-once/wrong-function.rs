// Has one rule, which asks a function.
// Expect: from a premise

use stepbook::lang::rewrite::{Exp::*, *};
use stepbook::prelude::*;

pub fn all_at_once() -> Rules<Step<Integers>> {
    rules! { for Step<Integers>; "P-All" (if sigma(e) > 1) : e => next(e); }
}

fn next(e: &Exp<Integers>) -> Exp<Integers> {
    match e {
        App(f, e1, e2) if sigma(e1) > 1 || sigma(e2) > 1 => Exp::app(f, &next(e1), &next(e2)),
        _ => Val(eval(e)),
    }
}
