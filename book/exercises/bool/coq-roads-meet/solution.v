From Stepbook Require Import Runs bool.Rules_eager_then.

Notation "t '→*' t'" := (head_steps step t t') (at level 70).

Fixpoint val (t : term) : term :=
  match t with
  | If t1 t2 t3 => match val t1 with True_ => val t2 | _ => val t3 end
  | _ => t
  end.

Lemma step_keeps_val t t' : t → t' -> val t = val t'.
Proof. intros steps. induction steps; simpl; rewrite ?IHsteps; reflexivity. Qed.

Lemma run_keeps_val t t' : t →* t' -> val t = val t'.
Proof.
  intros run. induction run as [| t next t' first _ IH]; [reflexivity |].
  rewrite <- IH. apply step_keeps_val, first.
Qed.

Lemma conditionals_step t1 : forall t2 t3, exists t', If t1 t2 t3 → t'.
Proof.
  induction t1 as [| | a IH b _ c _]; intros t2 t3; eauto using step.
  destruct (IH b c) as [t1' steps]. eauto using E_If.
Qed.

Lemma normal_is_own_val u : normal_form step u -> val u = u.
Proof.
  intros normal. destruct u as [| | t1 t2 t3]; try reflexivity.
  destruct (conditionals_step t1 t2 t3) as [t' steps]. destruct (normal t' steps).
Qed.

Theorem roads_meet : forall t u u',
  t →* u -> t →* u' -> normal_form step u -> normal_form step u' -> u = u'.
Proof.
  intros t u u' to_u to_u' normal normal'.
  rewrite <- (normal_is_own_val u normal), <- (normal_is_own_val u' normal').
  rewrite <- (run_keeps_val t u to_u). apply run_keeps_val, to_u'.
Qed.
