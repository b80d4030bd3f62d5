From Stepbook Require Import bool.Definitions.

Theorem equal_branches : forall t1 t v,
  If t1 t t ⇓ v -> t ⇓ v.
Proof.
  intros t1 t v whole. inversion whole; subst.
  - (* B-Value *) discriminate.
  - (* B-IfTrue *) assumption.
  - (* B-IfFalse *) assumption.
Qed.
