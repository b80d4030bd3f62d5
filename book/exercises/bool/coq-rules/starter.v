(* A derivation, by tactics.
   Write each proof and end it with Qed. Keep all that is stated. *)

From Stepbook Require Import bool.Definitions.

Theorem a_small_step :
  If (If True_ False_ True_) True_ False_ → If False_ True_ False_.
Proof.
Admitted.

Theorem a_big_step :
  If False_ False_ True_ ⇓ True_.
Proof.
Admitted.
