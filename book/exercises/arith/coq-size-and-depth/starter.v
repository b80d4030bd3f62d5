(* A shallow term, in Coq. Replace `Admitted` with a proof and `Qed`, and keep the rest. *)

From Stepbook Require Import arith.Definitions.

Theorem size_and_depth : forall t,
  size t < 3 ^ depth t.
Proof.
Admitted.
