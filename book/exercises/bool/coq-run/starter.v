(* A run, by tactics. Replace `Admitted` with a proof and `Qed`, and keep the rest. *)

From Stepbook Require Import bool.Definitions.

Theorem a_run : forall t,
  If (If False_ t True_) False_ t →* False_.
Proof.
Admitted.
