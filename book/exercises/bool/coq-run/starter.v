(* A run, by tactics.
   Write each proof and end it with Qed. Keep all that is stated. *)

From Stepbook Require Import bool.Definitions.

Theorem a_run : forall t,
  If (If False_ t True_) False_ t →* False_.
Proof.
Admitted.
