use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "E-IfWrong"     (if is_bad_guard(v))  : If(v, t2, t3) => Wrong;
        "E-SuccWrong"   (if is_bad_number(v)) : Succ(v)       => Wrong;
        "E-PredWrong"   (if is_bad_number(v)) : Pred(v)       => Wrong;
        "E-IsZeroWrong" (if is_bad_number(v)) : IsZero(v)     => Wrong;
    }
}

fn is_bad_guard(t: &Term) -> bool {
    is_value(t) && !matches!(t, True | False)
}

fn is_bad_number(t: &Term) -> bool {
    is_value(t) && !is_numeric(t)
}
