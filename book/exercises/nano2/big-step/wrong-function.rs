// Lets small steps finish an application.
// Expect: from a premise

use super::given::*;
use stepbook::lang::nano2::{Semantics, Step};
use stepbook::prelude::*;

fn run(e: &Expr) -> Option<Expr> {
    thread_local!(static STEP: Rules<Step> = Semantics::standard().by_name());
    STEP.with(|step| step.normal_forms(e)).pop().filter(is_value)
}

pub fn big() -> Rules<Big> {
    rules! { for Big;
        "B-Num" : Num(n) => Num(n);
        "B-Abs" : Abs(x, e) => Abs(x, e);
        "B-Add" (e1 => Num(n1)) (e2 => Num(n2)) (let n = n1 + n2) : Add(e1, e2) => Num(n);
        "B-Let" (e1 => v1) (substitute(e2, x, v1) => v2) : Let(x, e1, e2) => v2;
        "B-App" (e1 => Abs(x, e)) (e1 => v1) (let Some(v) = run(&substitute(e, x, e2)))
            : App(e1, e2) => v;
    }
}
