// Substitutes the definition without evaluating it.
// Expect: smallest counterexample: let x = x in 1

use super::given::*;
use stepbook::prelude::*;

pub fn big() -> Rules<Big> {
    rules! { for Big;
        "B-Num" : Num(n) => Num(n);
        "B-Add" (e1 => Num(n1)) (e2 => Num(n2)) (let n = n1 + n2) : Add(e1, e2) => Num(n);
        "B-Let" (substitute(e2, x, e1) => v) : Let(x, e1, e2) => v;
    }
}
