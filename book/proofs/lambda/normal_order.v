From Stepbook Require Import lambda.unique_normal_forms lambda.Kashima.
From Stepbook Require lambda.Rules_by_name lambda.Rules_normal_order.

Notation by_name := Rules_by_name.step.
Notation normal_order := Rules_normal_order.step.

Lemma by_name_follows_head_step : follows by_name head_step.
Proof.
  intros t t' steps. induction steps as [body a | t1 t2 t1' _ IH]; intros f e.
  - (* Beta *)
    intros (e1 & e2 & -> & (x & b & -> & ->)%named_function & ->)%named_application.
    exists (substitute b x e2). rewrite rename_substitute. auto using Rules_by_name.Beta.
  - (* App-L *)
    intros (e1 & e2 & -> & form & ->)%named_application.
    destruct (IH _ _ form) as (d & premise & ->).
    exists (App d e2). auto using Rules_by_name.App_L.
Qed.

(* Proves lambda/normal-order#standardisation *)
(* [by_name] is the step of that variant, and [≡] is equality up to renaming. *)
Inductive standard : term -> term -> Prop :=
  | S_Var : forall e x, head_steps by_name e (Var x) -> standard e (Var x)
  | S_Abs : forall e x b b',
      head_steps by_name e (Abs x b) -> standard b b' -> standard e (Abs x b')
  | S_App : forall e e1 e2 e1' e2',
      head_steps by_name e (App e1 e2) -> standard e1 e1' -> standard e2 e2' ->
      standard e (App e1' e2').

Theorem standardisation : forall e e', e →* e' -> exists d, standard e d /\ d ≡ e'.
Proof.
  (* Kashima.v has the book's argument, on nameless forms. It remains to put the names back. *)
  intros e e' run%steps_are_betas%Kashima.standardisation.
  apply (with_names (Q := Kashima.standard)); [clear | exact run]. intros t t' reduction.
  induction reduction as [t v run | t b b' run _ IH | t t1 t2 t1' t2' run _ IH1 _ IH2];
    intros f e form;
    destruct (follows_runs by_name_follows_head_step _ _ run f e form) as (d & heads & shape).
  - (* S-Var *) destruct (named_variable _ _ _ shape) as (x & ->). eauto using S_Var.
  - (* S-Abs *)
    apply named_function in shape as (x & body & -> & shape).
    destruct (IH _ _ shape) as (body' & inner & ->).
    exists (Abs x body'). rewrite rename_Abs. eauto using S_Abs.
  - (* S-App *)
    apply named_application in shape as (e1 & e2 & -> & shape1 & shape2).
    destruct (IH1 _ _ shape1) as (d1 & first & ->), (IH2 _ _ shape2) as (d2 & second & ->).
    exists (App d1 d2). eauto using S_App.
Qed.

Lemma normal_order_is_step e e' : normal_order e e' -> e → e'.
Proof. induction 1; constructor; assumption. Qed.

Lemma neutral_term_stays e e' : is_neutral e = true -> ~ normal_order e e'.
Proof.
  intros [normal%grammar_of_normal_forms _]%neutral_is_normal steps%normal_order_is_step.
  exact (normal e' steps).
Qed.

(* Proves lambda/normal-order#determinacy *)
Lemma normal_order_is_deterministic : forall e a b,
  Rules_normal_order.step e a -> Rules_normal_order.step e b -> a = b.
Proof.
  induction e as [x | x e IH | e1 IH1 e2 IH2]; intros a b first second.
  - (* A variable has no step. *) inversion first.
  - (* A function *) inversion first; inversion second; subst. f_equal. auto.
  - (* An application. A function is neither an application nor neutral, so Beta is alone. *)
    inversion first; subst; inversion second; subst; try discriminate.
    + (* Beta twice *) reflexivity.
    + (* App-L twice *) f_equal. auto.
    + (* App-L and App-R *) exfalso. eapply (neutral_term_stays e1); eassumption.
    + (* App-R and App-L *) exfalso. eapply (neutral_term_stays e1); eassumption.
    + (* App-R twice *) f_equal. auto.
Qed.

Lemma head_steps_are_normal_order e e' : head_steps by_name e e' -> head_steps normal_order e e'.
Proof.
  apply (lift_steps by_name normal_order (fun e => e)).
  induction 1 as [x e1 e2 | e1 e2 e1' premise IH].
  - (* Beta *) apply Rules_normal_order.Beta.
  - (* App-L *) apply Rules_normal_order.App_L; [destruct premise; reflexivity | exact IH].
Qed.

(* A function stays one, so a run that ends in a neutral term passes through none. *)
Lemma function_stays e e' x b :
  head_steps normal_order e e' -> e = Abs x b -> is_neutral e' = false.
Proof.
  intros run. revert b. induction run as [e | e next e' first _ IH]; intros b ->.
  - reflexivity.
  - inversion first; subst. eauto.
Qed.

Lemma run_on_the_left e1 ne e2 :
  head_steps normal_order e1 ne -> is_neutral ne = true ->
  head_steps normal_order (App e1 e2) (App ne e2).
Proof.
  induction 1 as [ne | e1 next ne first rest IH]; intros neutral; [apply Refl |].
  apply Head with (App next e2); [| exact (IH neutral)].
  apply Rules_normal_order.App_L; [| exact first]. destruct first; try reflexivity.
  rewrite (function_stays _ _ _ _ rest eq_refl) in neutral. discriminate.
Qed.

Lemma standard_is_normal_order e nf :
  standard e nf -> is_normal_form nf = true -> head_steps normal_order e nf.
Proof.
  induction 1 as [e x run | e x b b' run _ IH | e e1 e2 e1' e2' run _ IH1 _ IH2];
    intros normal; apply (head_steps_trans _ _ _ _ (head_steps_are_normal_order _ _ run)).
  - (* S-Var *) apply Refl.
  - (* S-Abs *)
    apply (lift_steps normal_order); auto using Rules_normal_order.step_Abs.
  - (* S-App: first the function becomes neutral, and then the argument normal. *)
    apply normal_App in normal as [neutral normal]. apply head_steps_trans with (App e1' e2).
    + apply run_on_the_left; [apply IH1, neutral_is_normal |]; exact neutral.
    + apply (lift_steps normal_order); auto using Rules_normal_order.App_R.
Qed.

(* Proves lambda/normal-order *)
(* [≡] is equality up to renaming. *)
Theorem normalisation : forall e nf,
  e →* nf -> is_normal_form nf = true ->
  exists d, head_steps Rules_normal_order.step e d /\ d ≡ nf.
Proof.
  intros e nf (d & reduction & same)%standardisation normal%grammar_of_normal_forms.
  exists d. split; [| exact same]. apply (standard_is_normal_order _ _ reduction).
  apply grammar_of_normal_forms, (respelled_normal_form nf); auto.
Qed.
