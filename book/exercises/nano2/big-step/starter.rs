// Big steps, by name. The terms are Num(n), Var(x), Add(e1, e2), Let(x, e1, e2), Abs(x, e) and
// App(e1, e2). substitute(e, x, v) is e[x := v], and is_value(e) says whether e is a value.

use super::given::*;
use stepbook::prelude::*;

pub fn big() -> Rules<Big> {
    rules! { for Big;
        // Premises go before the colon. (e1 => Num(n1)) is e1 ⇓ n1, and (let n = n1 + n2) computes.
        "B-Num" : Num(n) => Num(n);
    }
}
