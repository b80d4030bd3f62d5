From Stepbook Require Import imp.Inversion.

Lemma one_expression sigma a a' : sigma ⊢ a → a' -> forall a'', sigma ⊢ a → a'' -> a' = a''.
Proof.
  (* Two different rules would need a number that steps. The same rule has the same premise. *)
  induction 1; intros a'' second; invert second; try finished; f_equal; auto.
Qed.

Lemma one_test sigma b b' : b_step sigma b b' -> forall b'', b_step sigma b b'' -> b' = b''.
Proof.
  induction 1; intros b'' second; invert second; try finished; f_equal; eauto using one_expression.
Qed.

(* Proves imp/determinacy#expressions *)
Lemma expressions_are_deterministic : forall sigma,
  (forall a a' a'', sigma ⊢ a → a' -> sigma ⊢ a → a'' -> a' = a'') /\
  (forall b b' b'', b_step sigma b b' -> b_step sigma b b'' -> b' = b'').
Proof. split; eauto using one_expression, one_test. Qed.

(* Proves imp/determinacy *)
Theorem determinacy : forall s s' s'',
  s → s' -> s → s'' -> s' = s''.
Proof.
  intros s s' s'' first. revert s''.
  induction first as [| | c1 c2 sigma c1' sigma' first IH | | | | |];
    intros s'' second; invert second; try finished.
  - (* Assign-Step *) repeat f_equal. eauto using one_expression.
  - (* Assign *) reflexivity.
  - (* Seq-Step *)
    match goal with other : At c1 sigma → _ |- _ => apply IH in other; now invert other end.
  - (* Seq-Skip *) reflexivity.
  - (* If-Step *) repeat f_equal. eauto using one_test.
  - (* If-True *) reflexivity.
  - (* If-False *) reflexivity.
  - (* While *) reflexivity.
Qed.
