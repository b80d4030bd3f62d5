use stepbook::lang::rewrite::{Exp::*, *};
use stepbook::prelude::*;

pub fn all_at_once() -> Rules<Step<Integers>> {
    rules! { for Step<Integers>;
        "P-Op" : App(f, Val(v1), Val(v2)) => Val(Integers::phi(f, v1, v2));
        "P-Left"  (e1 => e1_)             : App(f, e1, Val(v2)) => App(f, e1_, Val(v2));
        "P-Right" (e2 => e2_)             : App(f, Val(v1), e2) => App(f, Val(v1), e2_);
        "P-Both"  (e1 => e1_) (e2 => e2_) : App(f, e1, e2)      => App(f, e1_, e2_);
    }
}
