(** Stores that agree cannot be told apart. The prose takes a store for a function, and needs none
    of this. *)

From Stepbook Require Export imp.Inversion.

Lemma agree_refl sigma : agree sigma sigma.
Proof. intros x. reflexivity. Qed.

Lemma agree_sym sigma tau : agree sigma tau -> agree tau sigma.
Proof. intros same x. symmetry. apply same. Qed.

Lemma agree_trans sigma tau rho : agree sigma tau -> agree tau rho -> agree sigma rho.
Proof. intros one other x. rewrite one. apply other. Qed.

Lemma agree_update sigma tau x n : agree sigma tau -> agree (update sigma x n) (update tau x n).
Proof. intros same y. unfold entry_or. simpl. destruct (x == y); [reflexivity | apply same]. Qed.

Lemma expression_agrees sigma tau a n : agree tau sigma -> sigma ⊢ a ⇓ n -> tau ⊢ a ⇓ n.
Proof. intros same. induction 1; subst; eauto with imp. Qed.

Lemma test_agrees sigma tau b v : agree tau sigma -> b_eval sigma b v -> b_eval tau b v.
Proof. intros same. induction 1; eauto using expression_agrees with imp. Qed.

Lemma command_agrees s sigma' : s ⇓ sigma' ->
  let (c, sigma) := s in forall tau, agree tau sigma -> ends_in c tau sigma'.
Proof.
  unfold ends_in.
  induction 1 as [| x a sigma n | ? ? ? ? ? _ IH1 _ IH2 | ? ? ? ? ? ? _ IH | ? ? ? ? ? ? _ IH |
                  | ? ? ? ? ? ? _ IH1 _ IH2]; intros tau same.
  - (* B-Skip *) eauto with imp.
  - (* B-Assign *)
    exists (update tau x n). split; [apply B_Assign | now apply agree_update].
    eauto using expression_agrees.
  - (* B-Seq *)
    destruct (IH1 _ same) as [tau1 [? same1]], (IH2 _ same1) as [tau' [? ?]]. eauto with imp.
  - (* B-IfTrue *) destruct (IH _ same) as [tau' [? ?]]. eauto using test_agrees with imp.
  - (* B-IfFalse *) destruct (IH _ same) as [tau' [? ?]]. eauto using test_agrees with imp.
  - (* B-WhileFalse *) eauto using test_agrees with imp.
  - (* B-WhileTrue *)
    destruct (IH1 _ same) as [tau1 [? same1]], (IH2 _ same1) as [tau' [? ?]].
    exists tau'. eauto using test_agrees with imp.
Qed.

Lemma ends_in_exactly c sigma sigma' : At c sigma ⇓ sigma' -> ends_in c sigma sigma'.
Proof. intros derivation. exists sigma'. auto using agree_refl. Qed.

Lemma ends_in_agrees c sigma tau sigma' :
  agree tau sigma -> ends_in c sigma sigma' -> ends_in c tau sigma'.
Proof.
  intros same [rho [derivation close]].
  destruct (command_agrees _ _ derivation tau same) as [rho' [? ?]].
  exists rho'. eauto using agree_trans.
Qed.

(** Half of an equivalence. *)
Definition carries_over (c c' : com) : Prop :=
  forall sigma sigma', At c sigma ⇓ sigma' -> ends_in c' sigma sigma'.

Lemma both_ways c c' : carries_over c c' -> carries_over c' c -> c ≡ c'.
Proof.
  intros there back sigma sigma'.
  split; intros [tau [derivation close]];
    [apply there in derivation | apply back in derivation];
    destruct derivation as [rho [? ?]]; exists rho; eauto using agree_trans.
Qed.

Lemma same_big_steps c c' :
  (forall sigma sigma', At c sigma ⇓ sigma' <-> At c' sigma ⇓ sigma') -> c ≡ c'.
Proof. intros same. apply both_ways; intros sigma sigma' H; apply ends_in_exactly, same, H. Qed.

Lemma carry {c c' sigma sigma'} : c ≡ c' -> At c sigma ⇓ sigma' -> ends_in c' sigma sigma'.
Proof. intros same derivation. apply same, ends_in_exactly, derivation. Qed.
