From Stepbook Require Import bool.Definitions.

Theorem a_run : forall t,
  If (If False_ t True_) False_ t →* False_.
Proof.
  intros t. apply Head with (If True_ False_ t).
  - apply E_If. apply E_IfFalse.
  - apply Head with False_.
    + apply E_IfTrue.
    + apply Refl.
Qed.
