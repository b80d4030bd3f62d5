From Stepbook Require Import arith.Definitions arith.Values arith.determinacy.

(* Proves arith/big-step#lifting *)
Lemma lifting : forall t1 t1',
  t1 →* t1' ->
  Succ t1 →* Succ t1' /\ Pred t1 →* Pred t1' /\ IsZero t1 →* IsZero t1' /\
  forall t2 t3, If t1 t2 t3 →* If t1' t2 t3.
Proof.
  intros t1 t1' steps.
  induction steps as [t1 | t1 s t1' first_step _ (IHsucc & IHpred & IHiszero & IHif)].
  - (* Refl *) repeat split; intros; apply Refl.
  - (* Head *)
    repeat split.
    + apply Head with (Succ s); [apply E_Succ, first_step | exact IHsucc].
    + apply Head with (Pred s); [apply E_Pred, first_step | exact IHpred].
    + apply Head with (IsZero s); [apply E_IsZero, first_step | exact IHiszero].
    + intros t2 t3. apply Head with (If s t2 t3); [apply E_If, first_step | apply IHif].
Qed.

Lemma big_to_small : forall t v,
  t ⇓ v -> is_value v = true /\ t →* v.
Proof.
  intros t v derivation.
  induction derivation as
    [ v value
    | t1 t2 t3 v _ [_ part] _ [value branch]
    | t1 t2 t3 v _ [_ part] _ [value branch]
    | t1 nv1 _ [_ part] numeric
    | t1 _ [_ part]
    | t1 nv1 _ [_ part] numeric
    | t1 _ [_ part]
    | t1 nv1 _ [_ part] numeric ].
  - (* B-Value *) split; [exact value | apply Refl].
  - (* B-IfTrue *)
    split; [exact value |].
    apply head_steps_trans with (If True_ t2 t3); [apply lifting, part |].
    apply Head with t2; [apply E_IfTrue | exact branch].
  - (* B-IfFalse *)
    split; [exact value |].
    apply head_steps_trans with (If False_ t2 t3); [apply lifting, part |].
    apply Head with t3; [apply E_IfFalse | exact branch].
  - (* B-Succ *) split; [exact numeric | apply lifting, part].
  - (* B-PredZero *)
    split; [reflexivity |].
    apply head_steps_trans with (Pred Zero); [apply lifting, part |].
    apply one_step, E_PredZero.
  - (* B-PredSucc *)
    split; [apply numeric_is_value, numeric |].
    apply head_steps_trans with (Pred (Succ nv1)); [apply lifting, part |].
    apply one_step, E_PredSucc, numeric.
  - (* B-IsZeroZero *)
    split; [reflexivity |].
    apply head_steps_trans with (IsZero Zero); [apply lifting, part |].
    apply one_step, E_IsZeroZero.
  - (* B-IsZeroSucc *)
    split; [reflexivity |].
    apply head_steps_trans with (IsZero (Succ nv1)); [apply lifting, part |].
    apply one_step, E_IsZeroSucc, numeric.
Qed.

(* Proves arith/big-step#value-to-itself *)
Corollary value_to_itself : forall w v,
  is_value w = true -> (w ⇓ v <-> v = w).
Proof.
  intros w v value. split.
  - (* Small steps lead from w to v, and there are none to take. *)
    intros derivation. destruct (big_to_small w v derivation) as [_ steps].
    destruct steps as [w | w s v first_step _].
    + reflexivity.
    + destruct (values_are_normal w value s first_step).
  - intros ->. apply B_Value, value.
Qed.

(* Proves arith/big-step#step-backward *)
Lemma step_backward : forall t t' v,
  t → t' -> t' ⇓ v -> t ⇓ v.
Proof.
  intros t t' v steps. revert v.
  induction steps as
    [ t2 t3 | t2 t3 | t1 t2 t3 t1' _ IH | t1 t1' _ IH
    | | nv1 numeric | t1 t1' _ IH
    | | nv1 numeric | t1 t1' _ IH ]; intros v after.
  - (* E-IfTrue *) apply B_IfTrue; [apply B_Value; reflexivity | exact after].
  - (* E-IfFalse *) apply B_IfFalse; [apply B_Value; reflexivity | exact after].
  - (* E-If *)
    inversion after; subst.
    + (* Not B-Value *) discriminate.
    + apply B_IfTrue; auto.
    + apply B_IfFalse; auto.
  - (* E-Succ *)
    inversion after; subst.
    + (* B-Value, so t1' is numeric. *)
      apply B_Succ; [apply IH, B_Value, numeric_is_value |]; assumption.
    + apply B_Succ; auto.
  - (* E-PredZero *)
    apply value_to_itself in after; [subst v | reflexivity].
    apply B_PredZero, B_Value. reflexivity.
  - (* E-PredSucc *)
    apply value_to_itself in after; [subst v | apply numeric_is_value, numeric].
    apply B_PredSucc; [apply B_Value |]; exact numeric.
  - (* E-Pred *)
    inversion after; subst.
    + (* Not B-Value *) discriminate.
    + apply B_PredZero; auto.
    + apply B_PredSucc; auto.
  - (* E-IsZeroZero *)
    apply value_to_itself in after; [subst v | reflexivity].
    apply B_IsZeroZero, B_Value. reflexivity.
  - (* E-IsZeroSucc *)
    apply value_to_itself in after; [subst v | reflexivity].
    apply B_IsZeroSucc with nv1; [apply B_Value |]; exact numeric.
  - (* E-IsZero *)
    inversion after; subst.
    + (* Not B-Value *) discriminate.
    + apply B_IsZeroZero; auto.
    + eapply B_IsZeroSucc; eauto.
Qed.

(* Proves arith/big-step *)
Theorem big_steps_agree : forall t v,
  t ⇓ v <-> is_value v = true /\ t →* v.
Proof.
  intros t v. split.
  - apply big_to_small.
  - intros [value steps]. induction steps as [v | t t' v first_step _ IH].
    + (* Refl *) apply B_Value, value.
    + (* Head *) apply step_backward with t'; [exact first_step | exact (IH value)].
Qed.
