From Stepbook Require Import expr.Definitions.

Definition extends (delta gamma : store string Qc) : Prop :=
  forall x q, get gamma x = Some q -> get delta x = Some q.

Theorem weakening : forall gamma delta e e',
  extends delta gamma -> gamma ⊢ e → e' -> delta ⊢ e → e'.
Proof.
  intros gamma delta e e' larger steps. induction steps; constructor; auto.
Qed.

Theorem weakening_of_runs : forall gamma delta e e',
  extends delta gamma -> gamma ⊢ e →* e' -> delta ⊢ e →* e'.
Proof.
  intros gamma delta e e' larger run. induction run as [| e before e' _ IH last].
  - apply Tail_Refl.
  - apply Tail with before; [exact IH |]. apply weakening with gamma; assumption.
Qed.
