// Has one rule, which asks a function.
// Expect: from a premise

use super::given::*;
use stepbook::lang::arith::Term;
use stepbook::prelude::*;

pub fn typing() -> Rules<HasType> {
    rules! { for HasType; "T-All" (let Some(T) = type_of(t)) : t => T; }
}

fn type_of(t: &Term) -> Option<Type> {
    let has = |t: &Term, wanted| type_of(t) == Some(wanted);
    match t {
        True | False => Some(Bool),
        Zero => Some(Nat),
        Succ(t1) | Pred(t1) => has(t1, Nat).then_some(Nat),
        IsZero(t1) => has(t1, Nat).then_some(Bool),
        If(t1, t2, t3) => type_of(t2).filter(|&both| has(t1, Bool) && has(t3, both)),
    }
}
