// Forgets that the left operand may need steps of its own.
// Expect: smallest counterexample: ¬⊤ ∨ ⊤

use super::given::*;
use stepbook::prelude::*;

pub fn big_rules() -> Rules<Big> {
    rules! { for Big;
        "Or1" (e1 => True)            : Or(e1, e2) => True;
        "Or2" (e1 => False) (e2 => v) : Or(e1, e2) => v;
    }
}

pub fn step_rules() -> Rules<Step> {
    rules! { for Step;
        "SOS-Or2" : Or(Top, e2)    => Top;
        "SOS-Or3" : Or(Bottom, e2) => e2;
    }
}
