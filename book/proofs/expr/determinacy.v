From Stepbook Require Import expr.Definitions.

Lemma constants_are_normal : forall gamma q e, ~ gamma ⊢ Const q → e.
Proof. intros gamma q e steps. inversion steps. Qed.

(* Proves expr/determinacy *)
Theorem determinacy : forall gamma e e' e'',
  gamma ⊢ e → e' -> gamma ⊢ e → e'' -> e' = e''.
Proof.
  intros gamma e e' e'' first. revert e''.
  (* Two different rules never fit, for one would need a constant to step. That leaves
     the cases in which the second derivation ends with the same rule as the first. *)
  induction first; intros e'' second; inversion second; subst;
    try (exfalso; eapply constants_are_normal; eassumption).
  - (* E-Var *) congruence.
  - (* E-Add *) reflexivity.
  - (* E-Sub *) reflexivity.
  - (* E-Mul *) reflexivity.
  - (* E-Div *) reflexivity.
  - (* E-AddL *) f_equal. apply IHfirst. assumption.
  - (* E-AddR *) f_equal. apply IHfirst. assumption.
  - (* E-SubL *) f_equal. apply IHfirst. assumption.
  - (* E-SubR *) f_equal. apply IHfirst. assumption.
  - (* E-MulL *) f_equal. apply IHfirst. assumption.
  - (* E-MulR *) f_equal. apply IHfirst. assumption.
  - (* E-DivL *) f_equal. apply IHfirst. assumption.
  - (* E-DivR *) f_equal. apply IHfirst. assumption.
Qed.
