//! Sums of whole numbers.

use crate::declare::*;

language! {
    "newlang": "sums of whole numbers";

    // ANCHOR: terms
    n: BigUint in [0, 1, 2];

    pub enum Term as t, "a term" in terms {
        Num(n) = "{n}",
        Add(t1, t2) = left(1, "{t1} + {t2}"),
    }
    pub subset is_value as v, "a value" = Num(n);
    // ANCHOR_END: terms

    judgment step: Step = "{t} → {t}" until v {
        "E-Add"              : Add(Num(n1), Num(n2)) => Num(n1 + n2);
        "E-AddL" (t1 => t1_) : Add(t1, t2)           => Add(t1_, t2);
        "E-AddR" (t2 => t2_) : Add(Num(n), t2)       => Add(Num(n), t2_);
    }

    variant "twins-only": "E-Add adds only a number to itself."
        "E-Add" : Add(Num(n), Num(n)) => Num(n + n);
}
