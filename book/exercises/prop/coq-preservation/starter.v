(* Steps keep the scope, in Coq.
   Write each proof and end it with Qed. Keep all that is stated. *)

From Stepbook Require Import prop.Definitions.

Theorem preservation : forall gamma e e',
  e ↦ e' -> gamma ⊢ e Ok -> gamma ⊢ e' Ok.
Proof.
Admitted.
