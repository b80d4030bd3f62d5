(* A larger environment, in Coq. Replace `Admitted` with a proof and `Qed`, and keep the rest. *)

From Stepbook Require Import expr.Definitions.

Definition extends (delta gamma : store string Qc) : Prop :=
  forall x q, get gamma x = Some q -> get delta x = Some q.

Theorem weakening : forall gamma delta e e',
  extends delta gamma -> gamma ⊢ e → e' -> delta ⊢ e → e'.
Proof.
Admitted.

Theorem weakening_of_runs : forall gamma delta e e',
  extends delta gamma -> gamma ⊢ e →* e' -> delta ⊢ e →* e'.
Proof.
Admitted.
