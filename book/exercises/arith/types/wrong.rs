// Takes the type of a conditional from its then-branch alone.
// Expect: smallest counterexample: if(false, true, 0)

use super::given::*;
use stepbook::prelude::*;

pub fn typing() -> Rules<HasType> {
    rules! { for HasType;
        "T-True"                                    : True           => Bool;
        "T-False"                                   : False          => Bool;
        "T-If"     (t1 => Bool) (t2 => T) (t3 => U) : If(t1, t2, t3) => T;
        "T-Zero"                                    : Zero           => Nat;
        "T-Succ"   (t1 => Nat)                      : Succ(t1)       => Nat;
        "T-Pred"   (t1 => Nat)                      : Pred(t1)       => Nat;
        "T-IsZero" (t1 => Nat)                      : IsZero(t1)     => Bool;
    }
}
