From Stepbook Require Import bool.Definitions.

Theorem a_small_step :
  If (If True_ False_ True_) True_ False_ → If False_ True_ False_.
Proof.
  apply E_If. apply E_IfTrue.
Qed.

Theorem a_big_step :
  If False_ False_ True_ ⇓ True_.
Proof.
  apply B_IfFalse.
  - apply B_Value. reflexivity.
  - apply B_Value. reflexivity.
Qed.
