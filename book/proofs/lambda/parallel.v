From Stepbook Require Export lambda.Simulation.

(* Proves lambda/parallel#reflexive *)
Lemma parallel_refl : forall e, e ⇒ e.
Proof.
  induction e as [x | x e IH | e1 IH1 e2 IH2].
  - (* A variable *) apply P_Var.
  - (* A function *) apply P_Abs, IH.
  - (* An application *) apply P_App; assumption.
Qed.

Lemma steps_in_Abs x e e' : e →* e' -> Abs x e →* Abs x e'.
Proof. apply lift_steps, step_Abs. Qed.

Lemma steps_in_App e1 e1' e2 e2' : e1 →* e1' -> e2 →* e2' -> App e1 e2 →* App e1' e2'.
Proof.
  intros first second. apply head_steps_trans with (App e1' e2).
  - apply (lift_steps step step (fun e => App e e2)); auto using App_L.
  - apply (lift_steps step step (App e1')); auto using App_R.
Qed.

(* Proves lambda/parallel *)
Theorem parallel_lies_between :
  (forall e e', e → e' -> e ⇒ e') /\ (forall e e', e ⇒ e' -> e →* e').
Proof.
  split.
  - induction 1 as [x e1 e2 | e1 e2 e1' _ IH | e1 e2 e2' _ IH | x e e' _ IH].
    + (* Beta *) apply P_Beta; apply parallel_refl.
    + (* App-L *) apply P_App; [exact IH | apply parallel_refl].
    + (* App-R *) apply P_App; [apply parallel_refl | exact IH].
    + (* Abs *) apply P_Abs, IH.
  - induction 1 as [x | x e e' _ IH | e1 e2 e1' e2' _ IH1 _ IH2 | x e1 e2 e1' e2' _ IH1 _ IH2].
    + (* P-Var *) apply Refl.
    + (* P-Abs *) apply steps_in_Abs, IH.
    + (* P-App *) apply steps_in_App; assumption.
    + (* P-Beta *)
      apply head_steps_trans with (App (Abs x e1') e2').
      * auto using steps_in_App, steps_in_Abs.
      * apply one_step, Beta.
Qed.

(* The same four rules on nameless forms, where no binder is in the way of the induction. *)
Inductive par : nameless -> nameless -> Prop :=
  | Par_Var : forall v, par (Ref v) (Ref v)
  | Par_Abs : forall t t', par t t' -> par (Lam t) (Lam t')
  | Par_App : forall t1 t2 t1' t2', par t1 t1' -> par t2 t2' -> par (Ap t1 t2) (Ap t1' t2')
  | Par_Beta : forall t a t' a', par t t' -> par a a' -> par (Ap (Lam t) a) (call t' a').

Lemma par_rename t t' : par t t' -> forall f, par (rename f t) (rename f t').
Proof. induction 1; intros f; rewrite ?rename_call; simpl; constructor; auto. Qed.

Lemma par_under s s' : (forall v, par (s v) (s' v)) -> forall v, par (under s v) (under s' v).
Proof. intros each [x | [| i]]; simpl; auto using par_rename, Par_Var. Qed.

Lemma par_replace t t' :
  par t t' -> forall s s', (forall v, par (s v) (s' v)) -> par (replace s t) (replace s' t').
Proof.
  induction 1 as [v | t t' _ IH | t1 t2 t1' t2' _ IH1 _ IH2 | t a t' a' _ IH1 _ IH2];
    intros s s' each.
  - (* P-Var *) apply each.
  - (* P-Abs *) apply Par_Abs, IH, par_under, each.
  - (* P-App *) apply Par_App; auto.
  - (* P-Beta, by the substitution lemma *)
    rewrite replace_call. apply Par_Beta; auto using par_under.
Qed.

Lemma parallel_is_par e e' : e ⇒ e' -> par ⟦e⟧ ⟦e'⟧.
Proof. induction 1; rewrite ?substitution_is_call; simpl; constructor; auto using par_rename. Qed.

Lemma parallel_follows_par : follows parallel par.
Proof.
  intros t t' steps.
  induction steps as [v | t t' _ IH | t1 t2 t1' t2' _ IH1 _ IH2 | t a t' a' _ IH1 _ IH2];
    intros f e.
  - (* P-Var *) eauto using parallel_refl.
  - (* P-Abs *)
    intros (x & b & -> & form)%named_function. destruct (IH _ _ form) as (d & premise & ->).
    exists (Abs x d). rewrite rename_Abs. auto using P_Abs.
  - (* P-App *)
    intros (e1 & e2 & -> & form1 & form2)%named_application.
    destruct (IH1 _ _ form1) as (d1 & first & ->), (IH2 _ _ form2) as (d2 & second & ->).
    exists (App d1 d2). auto using P_App.
  - (* P-Beta *)
    intros (e1 & e2 & -> & (x & b & -> & form1)%named_function & form2)%named_application.
    destruct (IH1 _ _ form1) as (d1 & first & ->), (IH2 _ _ form2) as (d2 & second & ->).
    exists (substitute d1 x d2). rewrite rename_substitute. auto using P_Beta.
Qed.

(* Proves lambda/parallel#substitution *)
(* [≡] is equality up to renaming. *)
Lemma parallel_substitution : forall e e' x a a',
  e ⇒ e' -> a ⇒ a' -> exists d, substitute e x a ⇒ d /\ d ≡ substitute e' x a'.
Proof.
  intros e e' x a a' outer inner. apply (with_names parallel_follows_par).
  rewrite !substitution_only_copies. apply par_replace; [apply parallel_is_par, outer |].
  intros [y | i]; simpl; [destruct (y == x) |]; auto using parallel_is_par, Par_Var.
Qed.
