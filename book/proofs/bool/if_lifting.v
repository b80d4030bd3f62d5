From Stepbook Require Import bool.Definitions.

(* Proves bool/if-lifting *)
Lemma if_lifting : forall t1 t1' t2 t3,
  t1 →* t1' -> If t1 t2 t3 →* If t1' t2 t3.
Proof.
  intros t1 t1' t2 t3 steps. induction steps as [t1 | t1 s t1' first_step _ IH].
  - (* Refl *) apply Refl.
  - (* Head *) apply Head with (If s t2 t3); [apply E_If, first_step | exact IH].
Qed.
