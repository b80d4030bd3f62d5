// Has static rules that count through the whole program themselves.
// Expect: from a premise

use super::given::*;
use stepbook::prelude::*;

pub fn step_rules() -> Rules<Step> {
    rules! { for Step;
        "SS-Dup"  : At(Push(a, s), Cons(Dup, xs))           => At(Push(a, Push(a, s)), xs);
        "SS-Swap" : At(Push(a, Push(b, s)), Cons(Swap, xs)) => At(Push(b, Push(a, s)), xs);
    }
}

fn fits(h: usize, xs: &Program) -> bool {
    match xs {
        Empty => h == 1,
        Cons(Num(_), xs) => fits(h + 1, xs),
        Cons(Dup, xs) => h >= 1 && fits(h + 1, xs),
        Cons(Swap, xs) => h >= 2 && fits(h, xs),
        Cons(Op(_), xs) => h >= 2 && fits(h - 1, xs),
    }
}

pub fn static_rules() -> Rules<WellFormed> {
    rules! { for WellFormed;
        "Dup"  (if *h >= 1 && fits(h + 1, xs)) : h |- Cons(Dup, xs);
        "Swap" (if *h >= 2 && fits(*h, xs))    : h |- Cons(Swap, xs);
    }
}
