use stepbook::lang::lambda::{Step, Term::*, is_value, substitute};
use stepbook::prelude::*;

pub fn step() -> Rules<Step> {
    rules! { for Step;
        "Beta" (if is_value(v)) : App(Abs(x, e1), v) => substitute(e1, x, v);
        "App-R" (e2 => e2_) : App(e1, e2) => App(e1, e2_);
        "App-L" (if is_value(v)) (e1 => e1_) : App(e1, v) => App(e1_, v);
    }
}
