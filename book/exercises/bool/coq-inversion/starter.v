(* Which rule was it?. Replace `Admitted` with a proof and `Qed`, and keep the rest. *)

From Stepbook Require Import bool.Definitions.

Theorem equal_branches : forall t1 t v,
  If t1 t t ⇓ v -> t ⇓ v.
Proof.
Admitted.
