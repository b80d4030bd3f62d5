use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "E-LetDef" (e1 => e1_) : Let(x, e1, e2) => Let(x, e1_, e2);
        "E-LetBody" (bind(gamma, x, q) |- e2 => e2_)
            : gamma |- Let(x, Const(q), e2) => Let(x, Const(q), e2_);
        "E-Let" : Let(x, Const(q1), Const(q2)) => Const(q2);
    }
}
