// Has the premises for show, and calls the interpreter.
// Expect: from a premise

use super::given::*;
use stepbook::prelude::*;

pub fn big() -> Rules<Big> {
    rules! { for Big;
        "B-Num" : Num(n) => Num(n);
        "B-Add" (e1 => v1) (e2 => v2) (let Some(n) = run(e1)) (let Some(m) = run(e2))
            : Add(e1, e2) => Num(n + m);
        "B-Let" (e1 => v1) (v1 => v2) (let Some(n) = run(&substitute(e2, x, v1)))
            : Let(x, e1, e2) => Num(n);
    }
}

fn run(e: &Expr) -> Option<BigUint> {
    stepbook::lang::nano1::eval(e, &Default::default())
}
