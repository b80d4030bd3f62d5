From Stepbook Require Export lambda.confluence.

Lemma normal_App e1 e2 :
  is_normal_form (App e1 e2) = true <-> is_neutral e1 = true /\ is_normal_form e2 = true.
Proof. apply andb_true_iff. Qed.

Lemma neutral_is_normal e :
  is_neutral e = true <-> is_normal_form e = true /\ forall x body, e <> Abs x body.
Proof.
  destruct e as [x | x e | e1 e2]; simpl; split; try easy.
  intros [_ no_function]. destruct (no_function x e eq_refl).
Qed.

(* Proves lambda/unique-normal-forms#grammar *)
Lemma grammar_of_normal_forms : forall e, normal_form step e <-> is_normal_form e = true.
Proof.
  unfold normal_form. induction e as [x | x e IH | e1 IH1 e2 IH2].
  - (* A variable *) split; [reflexivity | inversion 2].
  - (* A function steps just if its body does. *)
    simpl. rewrite <- IH. split; intros normal e' steps.
    + eapply normal, step_Abs, steps.
    + inversion steps; subst. eapply normal; eassumption.
  - (* An application steps just if a part does, or it is a redex. *)
    rewrite normal_App, neutral_is_normal, <- IH1, <- IH2. split.
    + intros normal. repeat split.
      * intros e' steps. eapply normal, App_L, steps.
      * intros x body ->. eapply normal, Beta.
      * intros e' steps. eapply normal, App_R, steps.
    + intros [[normal1 no_redex] normal2] e' steps. inversion steps; subst.
      * eapply no_redex. reflexivity.
      * eapply normal1; eassumption.
      * eapply normal2; eassumption.
Qed.

Lemma normal_form_stays a a' : normal_form step a -> a →* a' -> a' = a.
Proof. intros normal run. destruct run as [| a b c first _]; [| destruct (normal b)]; trivial. Qed.

(* Proves lambda/unique-normal-forms *)
(* [≡] is equality up to renaming. *)
Theorem unique_normal_forms : forall e a b,
  e →* a -> e →* b -> normal_form step a -> normal_form step b -> a ≡ b.
Proof.
  intros e a b to_a to_b normal_a normal_b.
  destruct (church_rosser e a b to_a to_b) as (a' & b' & from_a & from_b & same).
  apply normal_form_stays in from_a, from_b; subst; assumption.
Qed.

(* Proves lambda/unique-normal-forms#convertible *)
(* A chain may also rename bound variables at any point. *)
Inductive convertible (a : term) : term -> Prop :=
  | Empty : convertible a a
  | Backward : forall b0 b, convertible a b0 -> b → b0 -> convertible a b
  | Forward : forall b0 b, convertible a b0 -> b0 → b -> convertible a b
  | Renamed : forall b0 b, convertible a b0 -> b0 ≡ b -> convertible a b.

Corollary consistency : forall a b,
  convertible a b -> normal_form step a -> normal_form step b -> a ≡ b.
Proof.
  assert (joined : forall a b, convertible a b -> exists a' b', a →* a' /\ b →* b' /\ a' ≡ b').
  { induction 1 as [| b0 b _ IH link | b0 b _ IH link | b0 b _ IH link];
      try destruct IH as (a0 & c0 & from_a & from_b0 & same).
    - (* The chain is empty. *) exists a, a. auto using Refl.
    - (* b → b0 *) exists a0, c0. eauto using Head.
    - (* b0 → b, and confluence joins the two reducts of b0. *)
      destruct (church_rosser b0 c0 b from_b0 (one_step _ _ _ link))
        as (c & b' & onwards & from_b & same').
      destruct (respelled_run c0 c a0 onwards) as (a' & rest & same''); [congruence |].
      exists a', b'. repeat split; [eauto using head_steps_trans | exact from_b | congruence].
    - (* b0 ≡ b *)
      destruct (respelled_run b0 c0 b from_b0 link) as (b' & from_b & same').
      exists a0, b'. repeat split; [exact from_a | exact from_b | congruence]. }
  intros a b (a' & b' & from_a & from_b & same)%joined normal_a normal_b.
  apply normal_form_stays in from_a, from_b; subst; assumption.
Qed.

Example true_is_not_false :
  ~ convertible (Abs "x" (Abs "y" (Var "x"))) (Abs "x" (Abs "y" (Var "y"))).
Proof.
  intros same%consistency; [discriminate same | |]; now apply grammar_of_normal_forms.
Qed.
