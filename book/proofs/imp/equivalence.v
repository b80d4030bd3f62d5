From Stepbook Require Import imp.Laps imp.Stores.

Lemma equivalent_sym c c' : c ≡ c' -> c' ≡ c.
Proof. intros same sigma sigma'. symmetry. apply same. Qed.

Lemma equivalent_trans c c' c'' : c ≡ c' -> c' ≡ c'' -> c ≡ c''.
Proof. intros one other sigma sigma'. rewrite (one sigma sigma'). apply other. Qed.

(* Proves imp/equivalence#unrolling *)
(* [≡] is equivalence of commands. Two stores count as one if they give each variable the same
   number. *)
Theorem unrolling : forall b c,
  While b c ≡ If b (Seq c (While b c)) Skip.
Proof.
  intros b c. apply same_big_steps. intros sigma sigma'. split; intros derivation.
  - invert derivation; eauto with imp.
  - invert derivation; match goal with branch : At _ _ ⇓ _ |- _ => invert branch end;
      eauto with imp.
Qed.

Lemma assign_carries x a a' : same_numbers a a' -> carries_over (Assign x a) (Assign x a').
Proof.
  intros same sigma sigma' derivation. invert derivation.
  apply ends_in_exactly, B_Assign, same. assumption.
Qed.

Lemma seq_carries c1 c1' c2 c2' : c1 ≡ c1' -> c2 ≡ c2' -> carries_over (Seq c1 c2) (Seq c1' c2').
Proof.
  intros same1 same2 sigma sigma' derivation.
  inversion derivation as [| | ? ? ? sigma1 ? first second | | | |]; subst.
  destruct (carry same1 first) as [tau1 [? close]].
  destruct (ends_in_agrees _ _ _ _ close (carry same2 second)) as [tau' [? ?]].
  exists tau'. eauto with imp.
Qed.

Lemma if_carries b b' c1 c1' c2 c2' :
  same_truth b b' -> c1 ≡ c1' -> c2 ≡ c2' -> carries_over (If b c1 c2) (If b' c1' c2').
Proof.
  intros same same1 same2 sigma sigma' derivation.
  inversion derivation as [| | | ? ? ? ? ? test branch | ? ? ? ? ? test branch | |]; subst;
    apply same in test.
  - (* B-IfTrue *) destruct (carry same1 branch) as [tau [? ?]]. exists tau. auto with imp.
  - (* B-IfFalse *) destruct (carry same2 branch) as [tau [? ?]]. exists tau. auto with imp.
Qed.

Lemma while_carries b b' c c' : same_truth b b' -> c ≡ c' -> carries_over (While b c) (While b' c').
Proof.
  intros same same_body. unfold carries_over. apply induction_on_laps.
  - (* B-WhileFalse *) intros sigma test%same. apply ends_in_exactly. auto with imp.
  - (* B-WhileTrue *)
    intros sigma sigma1 sigma' test%same body laps.
    destruct (carry same_body body) as [tau1 [? close]].
    destruct (ends_in_agrees _ _ _ _ close laps) as [tau' [? ?]]. exists tau'. eauto with imp.
Qed.

(* Proves imp/equivalence#congruence *)
(* [≡] is equivalence of commands. Two stores count as one if they give each variable the same
   number. *)
(* [same_numbers] and [same_truth] are equivalence of expressions and of tests. *)
Theorem congruence :
  (forall x a a', same_numbers a a' -> Assign x a ≡ Assign x a') /\
  (forall c1 c1' c2 c2', c1 ≡ c1' -> c2 ≡ c2' -> Seq c1 c2 ≡ Seq c1' c2') /\
  (forall b b' c1 c1' c2 c2',
     same_truth b b' -> c1 ≡ c1' -> c2 ≡ c2' -> If b c1 c2 ≡ If b' c1' c2') /\
  (forall b b' c c', same_truth b b' -> c ≡ c' -> While b c ≡ While b' c').
Proof.
  assert (numbers_sym : forall a a', same_numbers a a' -> same_numbers a' a)
    by (intros a a' same sigma n; symmetry; apply same).
  assert (truth_sym : forall b b', same_truth b b' -> same_truth b' b)
    by (intros b b' same sigma v; symmetry; apply same).
  split; [| split; [| split]]; intros; apply both_ways;
    auto using assign_carries, seq_carries, if_carries, while_carries, equivalent_sym.
Qed.

Lemma constant_has_its_number sigma a :
  constant a = true -> forall n, sigma ⊢ a ⇓ n <-> n = number a.
Proof.
  induction a as [m | x | a1 IH1 a2 IH2 | a1 IH1 a2 IH2 | a1 IH1 a2 IH2]; simpl; intros closed n.
  1: split; [now inversion 1 | intros ->; constructor].
  1: discriminate.
  all: apply andb_prop in closed as [left right]; specialize (IH1 left); specialize (IH2 right);
    split; [inversion 1; subst; f_equal; [apply IH1 | apply IH2]; assumption
           | intros ->; econstructor; [apply IH1 | apply IH2 |]; reflexivity].
Qed.

Lemma folding_a_constant a : constant a = true -> same_numbers (Num (number a)) a.
Proof.
  intros closed sigma n.
  rewrite (constant_has_its_number sigma a closed).
  exact (constant_has_its_number sigma (Num (number a)) eq_refl n).
Qed.

Lemma folding_expressions a : same_numbers (afold a) a.
Proof.
  induction a as [m | x | a1 IH1 a2 IH2 | a1 IH1 a2 IH2 | a1 IH1 a2 IH2]; simpl.
  1, 2: (* n and x *) intros sigma n; reflexivity.
  all: destruct (constant a1 && constant a2) eqn:closed;
    [ (* Both operands are constant. *)
      match goal with |- same_numbers _ ?a => exact (folding_a_constant a closed) end
    | (* The operator stays. *)
      intros sigma n; split; inversion 1; subst;
      (econstructor; [apply IH1; eassumption | apply IH2; eassumption | reflexivity]) ].
Qed.

Lemma folding_tests b : same_truth (bfold b) b.
Proof.
  induction b as [| | a1 op a2 | b IH | b1 IH1 b2 IH2]; simpl; intros sigma v.
  - (* true *) reflexivity.
  - (* false *) reflexivity.
  - (* a1 ⊙ a2 *)
    destruct (constant a1 && constant a2) eqn:closed.
    + apply andb_prop in closed as [left right]. rewrite truth_evaluates. split.
      * intros ->. econstructor; [| | reflexivity]; now apply constant_has_its_number.
      * inversion 1; subst. f_equal; eapply constant_has_its_number; eassumption.
    + split; inversion 1; subst; (econstructor; [| | reflexivity]);
        apply folding_expressions; assumption.
  - (* ¬b *) split; inversion 1; subst; constructor; apply IH; assumption.
  - (* b1 ∧ b2 *)
    split; inversion 1; subst;
      first [apply T_AndFalse, IH1; assumption | apply T_AndTrue; [apply IH1 | apply IH2]; assumption].
Qed.

(* Proves imp/equivalence#expressions *)
(* [same_numbers] and [same_truth] are equivalence of expressions and of tests. *)
Lemma folding_keeps_results :
  (forall a, same_numbers (afold a) a) /\ (forall b, same_truth (bfold b) b).
Proof. split; [exact folding_expressions | exact folding_tests]. Qed.

(** The command on the right has a test that is a truth value, so only one rule applies to it. *)
Ltac decided :=
  apply same_big_steps; intros sigma sigma'; split; intros derivation;
  [ solve [auto with imp | invert derivation; auto with imp]
  | invert derivation; auto with imp; match goal with test : b_eval _ _ _ |- _ => invert test end ].

(* Proves imp/equivalence *)
(* [≡] is equivalence of commands. Two stores count as one if they give each variable the same
   number. *)
Theorem folding : forall c,
  fold c ≡ c.
Proof.
  destruct congruence as [in_assign [in_seq [in_if in_while]]].
  induction c as [| x a | c1 IH1 c2 IH2 | b c1 IH1 c2 IH2 | b c IH]; simpl.
  - (* skip *) intros sigma sigma'. reflexivity.
  - (* x := a *) apply in_assign, folding_expressions.
  - (* c1; c2 *) apply in_seq; assumption.
  - (* if *)
    eapply equivalent_trans; [| exact (in_if _ _ _ _ _ _ (folding_tests b) IH1 IH2)].
    destruct (equal_spec (bfold b) True_) as [-> | _]; [decided |].
    destruct (equal_spec (bfold b) False_) as [-> | _]; [decided |].
    intros sigma sigma'. reflexivity.
  - (* while *)
    eapply equivalent_trans; [| exact (in_while _ _ _ _ (folding_tests b) IH)].
    destruct (equal_spec (bfold b) False_) as [-> | _]; [decided |].
    intros sigma sigma'. reflexivity.
Qed.
