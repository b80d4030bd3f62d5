// Safe, but accepts `swap` only when there are exactly two numbers.
// Expect: so it should be Ok

use super::given::*;
use stepbook::prelude::*;

pub fn step_rules() -> Rules<Step> {
    rules! { for Step;
        "SS-Dup"  : At(Push(a, s), Cons(Dup, xs))           => At(Push(a, Push(a, s)), xs);
        "SS-Swap" : At(Push(a, Push(b, s)), Cons(Swap, xs)) => At(Push(b, Push(a, s)), xs);
    }
}

pub fn static_rules() -> Rules<WellFormed> {
    rules! { for WellFormed;
        "Dup"  (if *h >= 1) ((h + 1) |- xs) : h |- Cons(Dup, xs);
        "Swap" (if *h == 2) (h |- xs)       : h |- Cons(Swap, xs);
    }
}
