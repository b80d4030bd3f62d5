(* A shallow term, in Coq.
   Write each proof and end it with Qed. Keep all that is stated. *)

From Stepbook Require Import arith.Definitions.

Theorem size_and_depth : forall t,
  size t < 3 ^ depth t.
Proof.
Admitted.
