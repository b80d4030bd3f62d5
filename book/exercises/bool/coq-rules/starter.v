(* A derivation, by tactics. Replace `Admitted` with a proof and `Qed`, and keep the rest. *)

From Stepbook Require Import bool.Definitions.

Theorem a_small_step :
  If (If True_ False_ True_) True_ False_ → If False_ True_ False_.
Proof.
Admitted.

Theorem a_big_step :
  If False_ False_ True_ ⇓ True_.
Proof.
Admitted.
