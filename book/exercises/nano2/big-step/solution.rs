use super::given::*;
use stepbook::prelude::*;

pub fn big() -> Rules<Big> {
    rules! { for Big;
        "B-Value" (if is_value(v)) : v => v;
        "B-Add" (e1 => Num(n1)) (e2 => Num(n2)) (let n = n1 + n2) : Add(e1, e2) => Num(n);
        "B-Let" (e1 => v1) (substitute(e2, x, v1) => v2) : Let(x, e1, e2) => v2;
        "B-App" (e1 => Abs(x, e)) (substitute(e, x, e2) => v) : App(e1, e2) => v;
    }
}
