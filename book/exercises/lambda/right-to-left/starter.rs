// From a grammar to rules. The terms are Var(x), Abs(x, e) and App(e1, e2).

use stepbook::lang::lambda::{Step, Term::*, is_value, substitute};
use stepbook::prelude::*;

pub fn step() -> Rules<Step> {
    rules! { for Step;
        // Premises go before the colon. (e1 => e1_) says that e1 steps to e1'.
        "Beta" (if is_value(v)) : App(Abs(x, e1), v) => substitute(e1, x, v);
    }
}
