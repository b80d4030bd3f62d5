(* A larger environment, in Coq.
   Write each proof and end it with Qed. Keep all that is stated. *)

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
