use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "E-Neg"              : Neg(Const(q)) => Const(-q);
        "E-NegArg" (e => e_) : Neg(e)        => Neg(e_);
    }
}
