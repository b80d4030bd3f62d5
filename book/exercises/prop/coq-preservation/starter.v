(* Steps keep the scope, in Coq. Replace `Admitted` with a proof and `Qed`, and keep the rest. *)

From Stepbook Require Import prop.Definitions.

Theorem preservation : forall gamma e e',
  e ↦ e' -> gamma ⊢ e Ok -> gamma ⊢ e' Ok.
Proof.
Admitted.
