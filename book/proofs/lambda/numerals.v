From Stepbook Require Import lambda.Simulation.

(* The calculations are on nameless forms, where no binder is in the way. *)
Fixpoint iterated (n : nat) (a b : nameless) : nameless :=
  match n with 0 => b | S n => Ap a (iterated n a b) end.

Definition numeral (n : nat) : nameless := Lam (Lam (iterated n (Ref (Index 1)) (Ref (Index 0)))).

Lemma nameless_iterate n a b : ⟦iterate n a b⟧ = iterated n ⟦a⟧ ⟦b⟧.
Proof. induction n; simpl; congruence. Qed.

Lemma replace_iterated s n a b : replace s (iterated n a b) = iterated n (replace s a) (replace s b).
Proof. induction n; simpl; congruence. Qed.

Lemma church_numeral n : ⟦church n⟧ = numeral n.
Proof. simpl. rewrite nameless_iterate, !rename_as_replace, !replace_iterated. reflexivity. Qed.

Lemma replace_numeral s n : replace s (numeral n) = numeral n.
Proof. simpl. rewrite replace_iterated. reflexivity. Qed.

Lemma rename_numeral f n : rename f (numeral n) = numeral n.
Proof. rewrite rename_as_replace. apply replace_numeral. Qed.

Lemma numeral_iterates n a b : betas (Ap (Ap (numeral n) a) b) (iterated n a b).
Proof.
  eapply Head; [apply Beta_Left, Beta_Call |]. eapply Head; [apply Beta_Call |].
  unfold call. fold replace. rewrite !replace_iterated. simpl. rewrite unused_parameter. apply Refl.
Qed.

(* Proves lambda/numerals#iterate *)
(* [iterate n a b] is a (… (a b)), and [≡] is equality up to renaming. *)
Lemma church_iterates : forall n a b, exists d, App (App (church n) a) b →* d /\ d ≡ iterate n a b.
Proof.
  intros n a b. apply betas_are_steps. cbn [nameless_form].
  rewrite church_numeral, nameless_iterate. apply numeral_iterates.
Qed.

Lemma iterated_sum m n a b : iterated (m + n) a b = iterated m a (iterated n a b).
Proof. induction m; simpl; congruence. Qed.

Lemma iterated_product m n a b : betas (iterated m (Ap (numeral n) a) b) (iterated (m * n) a b).
Proof.
  induction m as [| m IH]; simpl; [apply Refl |]. rewrite iterated_sum.
  eapply head_steps_trans; [apply betas_Ap; [apply Refl | exact IH] | apply numeral_iterates].
Qed.

Arguments numeral : simpl never.

(* Contracts the redex at the head, and works out the substitution. *)
Ltac head_beta :=
  eapply Head; [repeat (apply Beta_Call || apply Beta_Left) |];
  unfold call; cbn; rewrite ?rename_numeral, ?replace_numeral.

(* Proves lambda/numerals *)
(* [≡] is equality up to renaming. *)
Theorem arithmetic : forall m n,
  (exists d, App succ (church n) →* d /\ d ≡ church (n + 1)) /\
  (exists d, App (App plus (church m)) (church n) →* d /\ d ≡ church (m + n)) /\
  (exists d, App (App times (church m)) (church n) →* d /\ d ≡ church (m * n)).
Proof.
  intros m n.
  repeat split; apply betas_are_steps; cbn [nameless_form]; rewrite !church_numeral.
  - (* Successor *)
    set (function := ⟦succ⟧). compute in function.
    head_beta. rewrite Nat.add_1_r.
    apply betas_Lam, betas_Lam, betas_Ap; [apply Refl | apply numeral_iterates].
  - (* Sum *)
    set (function := ⟦plus⟧). compute in function.
    do 2 head_beta. apply betas_Lam, betas_Lam. rewrite iterated_sum.
    eapply head_steps_trans; [apply betas_Ap; [apply Refl |] |]; apply numeral_iterates.
  - (* Product *)
    set (function := ⟦times⟧). compute in function.
    do 2 head_beta. apply betas_Lam, betas_Lam.
    eapply head_steps_trans; [apply numeral_iterates | apply iterated_product].
Qed.
