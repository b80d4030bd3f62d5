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
Inductive convertible : term -> term -> Prop :=
  | By_Renaming : forall a b, a ≡ b -> convertible a b
  | By_Step : forall a b, a → b -> convertible a b
  | By_Symmetry : forall a b, convertible a b -> convertible b a
  | By_Transitivity : forall a b c, convertible a b -> convertible b c -> convertible a c.

Corollary convertible_normal_forms : forall a b,
  convertible a b -> normal_form step a -> normal_form step b -> a ≡ b.
Proof.
  assert (joined : forall a b, convertible a b -> exists a' b', a →* a' /\ b →* b' /\ a' ≡ b').
  { induction 1 as [a b same | a b steps | a b _ (a' & b' & from_a & from_b & same)
                   | a b c _ (a1 & b1 & from_a & to_b1 & same1) _ (b2 & c2 & to_b2 & from_c & same2)].
    - (* Renaming *) exists a, b. auto using Refl.
    - (* A step *) exists b, b. auto using Refl, one_step.
    - (* Symmetry *) exists b', a'. auto.
    - (* Transitivity: confluence joins the two reducts of b. *)
      destruct (church_rosser b b1 b2 to_b1 to_b2) as (d1 & d2 & from_b1 & from_b2 & same).
      destruct (respelled_run b1 d1 a1 from_b1) as (a' & rest_a & same_a); [congruence |].
      destruct (respelled_run b2 d2 c2 from_b2) as (c' & rest_c & same_c); [congruence |].
      exists a', c'. repeat split; [eauto using head_steps_trans .. | congruence]. }
  intros a b (a' & b' & from_a & from_b & same)%joined normal_a normal_b.
  apply normal_form_stays in from_a, from_b; subst; assumption.
Qed.
