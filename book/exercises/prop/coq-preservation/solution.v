From Stepbook Require Import prop.Definitions.

Theorem preservation : forall gamma e e',
  e ↦ e' -> gamma ⊢ e Ok -> gamma ⊢ e' Ok.
Proof.
  intros gamma e e' steps.
  induction steps; intros ok; inversion ok; subst; auto using scoped.
Qed.
