From Stepbook Require Import arith.Definitions.

(* Proves arith/termination#steps-shrink *)
Lemma steps_shrink : forall t t',
  t → t' -> size t' < size t.
Proof.
  intros t t' steps. induction steps; simpl.
  - (* E-IfTrue *) lia.
  - (* E-IfFalse *) lia.
  - (* E-If, by the induction hypothesis *) lia.
  - (* E-Succ, by the induction hypothesis *) lia.
  - (* E-PredZero *) lia.
  - (* E-PredSucc *) lia.
  - (* E-Pred, by the induction hypothesis *) lia.
  - (* E-IsZeroZero *) lia.
  - (* E-IsZeroSucc *) lia.
  - (* E-IsZero, by the induction hypothesis *) lia.
Qed.

(** Each rule that fits the term has a false side condition, or a premise that is a step
    of a normal form. *)
Ltac no_rule_applies :=
  right; intros next steps; inversion steps; subst; unfold normal_form, not in *;
  solve [simpl in *; congruence | eauto].

(** On paper this goes without saying. Coq wants to be told how to find out which. *)
Lemma steps_or_not : forall t,
  (exists t', t → t') \/ normal_form step t.
Proof.
  induction t as [| | t1 IH t2 _ t3 _ | | t1 IH | t1 IH | t1 IH].
  - (* true *) no_rule_applies.
  - (* false *) no_rule_applies.
  - (* if *)
    destruct IH as [[t1' guard_steps] | guard_normal]; [eauto using E_If |].
    destruct t1; eauto using E_IfTrue, E_IfFalse; no_rule_applies.
  - (* 0 *) no_rule_applies.
  - (* succ *)
    destruct IH as [[t1' part_steps] | part_normal]; [eauto using E_Succ |].
    no_rule_applies.
  - (* pred *)
    destruct IH as [[t1' part_steps] | part_normal]; [eauto using E_Pred |].
    destruct (is_numeric t1) eqn:numeric; [| no_rule_applies].
    destruct t1; try discriminate numeric; eauto using E_PredZero, E_PredSucc.
  - (* iszero *)
    destruct IH as [[t1' part_steps] | part_normal]; [eauto using E_IsZero |].
    destruct (is_numeric t1) eqn:numeric; [| no_rule_applies].
    destruct t1; try discriminate numeric; eauto using E_IsZeroZero, E_IsZeroSucc.
Qed.

(* Proves arith/termination *)
Theorem termination : forall t,
  ~ diverges step t /\ exists u, normal_form step u /\ t →* u.
Proof.
  intros t. split.
  - (* No run is infinite, since size is a measure. *)
    apply (shrinking_ends step size steps_shrink).
  - (* Make the sequence longer while we can, by strong induction on size. *)
    induction t as [t IH] using (induction_ltof1 _ size).
    destruct (steps_or_not t) as [[t' steps] | normal].
    + (* t steps. *)
      destruct (IH t' (steps_shrink t t' steps)) as [u [normal rest]].
      exists u. split; [exact normal | apply Head with t'; assumption].
    + (* t is a normal form. *)
      exists t. split; [exact normal | apply Refl].
Qed.
