// Counts `dup` like a number, although it needs one to copy.
// Expect: smallest counterexample: ∘ ⊢ dup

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
        "Dup"  ((h + 1) |- xs)        : h |- Cons(Dup, xs);
        "Swap" (if *h >= 2) (h |- xs) : h |- Cons(Swap, xs);
    }
}
