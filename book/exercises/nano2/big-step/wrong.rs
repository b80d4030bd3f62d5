// Evaluates the argument, which is call by value.
// Expect: smallest counterexample: (\x -> 1) (1 1)

use super::given::*;
use stepbook::prelude::*;

pub fn big() -> Rules<Big> {
    rules! { for Big;
        "B-Num" : Num(n) => Num(n);
        "B-Abs" : Abs(x, e) => Abs(x, e);
        "B-Add" (e1 => Num(n1)) (e2 => Num(n2)) (let n = n1 + n2) : Add(e1, e2) => Num(n);
        "B-Let" (e1 => v1) (substitute(e2, x, v1) => v2) : Let(x, e1, e2) => v2;
        "B-App" (e1 => Abs(x, e)) (e2 => v2) (substitute(e, x, v2) => v) : App(e1, e2) => v;
    }
}
