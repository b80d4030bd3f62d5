// Raises the error, but does not pass it outward.
// Expect: smallest counterexample: succ wrong

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "E-IfWrong"     (if is_numeric(v))             : If(v, t2, t3) => Wrong;
        "E-SuccWrong"   (if matches!(v, True | False)) : Succ(v)       => Wrong;
        "E-PredWrong"   (if matches!(v, True | False)) : Pred(v)       => Wrong;
        "E-IsZeroWrong" (if matches!(v, True | False)) : IsZero(v)     => Wrong;
    }
}
