(* Which rule was it?.
   Write each proof and end it with Qed. Keep all that is stated. *)

From Stepbook Require Import bool.Definitions.

Theorem equal_branches : forall t1 t v,
  If t1 t t ⇓ v -> t ⇓ v.
Proof.
Admitted.
