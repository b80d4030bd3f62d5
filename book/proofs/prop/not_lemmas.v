From Stepbook Require Import prop.Definitions.

(* Proves prop/not-lemmas *)
Lemma not_lemmas : forall e,
  (e ↦* Top -> Not e ↦* Bottom) /\
  (e ↦* Bottom -> Not e ↦* Top).
Proof.
  intros e. split; intros steps.
  - (* Lemma-Not1. [remember] keeps the end of the sequence through the induction. *)
    remember Top as last eqn:ends in steps.
    induction steps as [e | e e' last first_step _ IH].
    + (* Refl *) subst e. apply one_step, SOS_Not2.
    + (* Head *) apply Head with (Not e'); [apply SOS_Not1, first_step | exact (IH ends)].
  - (* Lemma-Not2 *)
    remember Bottom as last eqn:ends in steps.
    induction steps as [e | e e' last first_step _ IH].
    + (* Refl *) subst e. apply one_step, SOS_Not3.
    + (* Head *) apply Head with (Not e'); [apply SOS_Not1, first_step | exact (IH ends)].
Qed.
