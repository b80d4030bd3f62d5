// `if(true, 0, false)` runs to 0 and has no type. Its parts have the same types as those of
// `if(false, 0, false)`, which runs to a boolean, so no safe rule can give a type to either.

use super::given::*;
use stepbook::prelude::*;

pub fn typing() -> Rules<HasType> {
    rules! { for HasType;
        "T-True"                                    : True           => Bool;
        "T-False"                                   : False          => Bool;
        "T-If"     (t1 => Bool) (t2 => T) (t3 => T) : If(t1, t2, t3) => T;
        "T-Zero"                                    : Zero           => Nat;
        "T-Succ"   (t1 => Nat)                      : Succ(t1)       => Nat;
        "T-Pred"   (t1 => Nat)                      : Pred(t1)       => Nat;
        "T-IsZero" (t1 => Nat)                      : IsZero(t1)     => Bool;
    }
}
