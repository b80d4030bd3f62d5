From Stepbook Require Import prop.Definitions.

(* Proves prop/and-lemmas *)
Lemma and_lemmas : forall e1 e2,
  (e1 ↦* Bottom -> And e1 e2 ↦* Bottom) /\
  (e1 ↦* Top -> And e1 e2 ↦* e2).
Proof.
  intros e1 e2. split; intros steps.
  - (* Lemma-And1 *)
    remember Bottom as last eqn:ends in steps.
    induction steps as [e1 | e1 e1' last first_step _ IH].
    + (* Refl *) subst e1. apply one_step, SOS_And3.
    + (* Head *)
      apply Head with (And e1' e2); [apply SOS_And1, first_step | exact (IH ends)].
  - (* Lemma-And2 *)
    remember Top as last eqn:ends in steps.
    induction steps as [e1 | e1 e1' last first_step _ IH].
    + (* Refl *) subst e1. apply one_step, SOS_And2.
    + (* Head *)
      apply Head with (And e1' e2); [apply SOS_And1, first_step | exact (IH ends)].
Qed.
