//! Booleans and natural numbers: [`bool`](super::bool) with `0`, `succ`, `pred` and `iszero`.

mod stages;

pub use stages::{in_stage, next_stage, stage, subterms};

use crate::declare::*;
use std::collections::BTreeSet;

language! {
    "arith": "booleans and natural numbers" extends super::bool;

    // ANCHOR: terms
    #[derive(PartialOrd, Ord)]
    pub enum Term {
        Zero = "0" or "zero" or (numeral(Zero, Succ)),
        Succ(t1) = tight(1, "succ {t1}"),
        Pred(t1) = tight(1, "pred {t1}"),
        IsZero(t1) = tight(1, "iszero {t1}"),
    }
    pub subset is_value = nv;
    pub subset is_numeric as nv, "numeric" = Zero | Succ(nv);
    // ANCHOR_END: terms

    // ANCHOR: step
    judgment step {
        "E-Succ"       (t1 => t1_)          : Succ(t1)          => Succ(t1_);

        "E-PredZero"                        : Pred(Zero)        => Zero;
        "E-PredSucc"   (if is_numeric(nv1)) : Pred(Succ(nv1))   => nv1;
        "E-Pred"       (t1 => t1_)          : Pred(t1)          => Pred(t1_);

        "E-IsZeroZero"                      : IsZero(Zero)      => True;
        "E-IsZeroSucc" (if is_numeric(nv1)) : IsZero(Succ(nv1)) => False;
        "E-IsZero"     (t1 => t1_)          : IsZero(t1)        => IsZero(t1_);
    }
    // ANCHOR_END: step

    judgment big {
        "B-Succ"       (t1 => nv1)       (if is_numeric(nv1)) : Succ(t1)   => Succ(nv1);
        "B-PredZero"   (t1 => Zero)                           : Pred(t1)   => Zero;
        "B-PredSucc"   (t1 => Succ(nv1)) (if is_numeric(nv1)) : Pred(t1)   => nv1;
        "B-IsZeroZero" (t1 => Zero)                           : IsZero(t1) => True;
        "B-IsZeroSucc" (t1 => Succ(nv1)) (if is_numeric(nv1)) : IsZero(t1) => False;
    }

    judgment term: IsTerm = "{t} ∈ 𝒯" {
        "Term-True"                  : True;
        "Term-False"                 : False;
        "Term-Zero"                  : Zero;
        "Term-Succ"   (t1)           : Succ(t1);
        "Term-Pred"   (t1)           : Pred(t1);
        "Term-IsZero" (t1)           : IsZero(t1);
        "Term-If"     (t1) (t2) (t3) : If(t1, t2, t3);
    }

    // ANCHOR: measures
    /// The constants that occur in `t`.
    pub fn constants(t) -> BTreeSet<Term> = "Const({t})" {
        True | False | Zero => only(t);
        Succ(t1) | Pred(t1) | IsZero(t1) => constants(t1);
        If(t1, t2, t3) => union(union(constants(t1), constants(t2)), constants(t3));
    }

    /// The number of nodes in `t`.
    pub fn size(t) -> usize {
        True | False | Zero => 1;
        Succ(t1) | Pred(t1) | IsZero(t1) => size(t1) + 1;
        If(t1, t2, t3) => size(t1) + size(t2) + size(t3) + 1;
    }

    /// The number of nodes on the longest way from the root of `t` to a constant.
    pub fn depth(t) -> usize {
        True | False | Zero => 1;
        Succ(t1) | Pred(t1) | IsZero(t1) => depth(t1) + 1;
        If(t1, t2, t3) => depth(t1).max(depth(t2)).max(depth(t3)) + 1;
    }
    // ANCHOR_END: measures

    variant "pred-any": "E-PredSucc takes any term."
        "E-PredSucc" : Pred(Succ(t1)) => t1;
    variant "iszero-any": "E-IsZeroSucc does not look at the argument."
        "E-IsZeroSucc" : IsZero(t1) => False;
    variant "looping": "E-PredZero asks for the predecessor of 0 again."
        "E-PredZero" : Pred(Zero) => Pred(Zero);
}
