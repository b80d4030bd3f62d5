// All at once: one step reduces every redex.

use stepbook::lang::rewrite::{Exp::*, *};
use stepbook::prelude::*;

pub fn all_at_once() -> Rules<Step<Integers>> {
    rules! { for Step<Integers>;
        "P-Op" : App(f, Val(v1), Val(v2)) => Val(Integers::phi(f, v1, v2));
        // A rule may have several premises, each in parentheses of its own.
    }
}
