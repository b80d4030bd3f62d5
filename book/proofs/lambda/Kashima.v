(** Standardisation on nameless terms, by Kashima's proof. *)

From Stepbook Require Export lambda.Nameless.

(** A head step is a step of call by name. *)
Inductive head_step : nameless -> nameless -> Prop :=
  | Head_Call : forall body a, head_step (Ap (Lam body) a) (call body a)
  | Head_Left : forall t1 t2 t1', head_step t1 t1' -> head_step (Ap t1 t2) (Ap t1' t2).

Notation heads := (head_steps head_step).

(** A standard reduction takes head steps, and then works only inside the parts. *)
Inductive standard : nameless -> nameless -> Prop :=
  | Standard_Var : forall t v, heads t (Ref v) -> standard t (Ref v)
  | Standard_Abs : forall t b b', heads t (Lam b) -> standard b b' -> standard t (Lam b')
  | Standard_App : forall t t1 t2 t1' t2',
      heads t (Ap t1 t2) -> standard t1 t1' -> standard t2 t2' -> standard t (Ap t1' t2').

Lemma heads_left t1 t1' t2 : heads t1 t1' -> heads (Ap t1 t2) (Ap t1' t2).
Proof. apply (lift_steps head_step head_step (fun t => Ap t t2)). auto using Head_Left. Qed.

Lemma heads_replace s t t' : heads t t' -> heads (replace s t) (replace s t').
Proof.
  apply lift_steps. induction 1; rewrite ?replace_call; simpl; constructor; assumption.
Qed.

(** Fact 1 of the chapter. *)
Lemma standard_refl t : standard t t.
Proof. induction t; econstructor; eauto using Refl. Qed.

(** Fact 2. *)
Lemma heads_then_standard t u w : heads t u -> standard u w -> standard t w.
Proof. intros first rest. destruct rest; econstructor; eauto using head_steps_trans. Qed.

Lemma standard_rename t t' : standard t t' -> forall f, standard (rename f t) (rename f t').
Proof.
  induction 1 as [t v run | t b b' run _ IH | t t1 t2 t1' t2' run _ IH1 _ IH2]; intros f;
    apply (heads_replace (fun v => Ref (f v))) in run; rewrite <- !rename_as_replace in run;
    simpl in *; econstructor; eauto.
Qed.

(** Fact 3. *)
Lemma standard_replace t t' :
  standard t t' ->
  forall s s', (forall v, standard (s v) (s' v)) -> standard (replace s t) (replace s' t').
Proof.
  induction 1 as [t v run | t b b' run _ IH | t t1 t2 t1' t2' run _ IH1 _ IH2];
    intros s s' each; apply (heads_replace s) in run; simpl in *.
  - (* S-Var *) apply (heads_then_standard _ _ _ run), each.
  - (* S-Abs *)
    apply (Standard_Abs _ _ _ run), IH.
    intros [x | [| i]]; simpl; auto using standard_rename, standard_refl.
  - (* S-App *) apply (Standard_App _ _ _ _ _ run); auto.
Qed.

(** The heart of the proof: a last step at the root can be moved to the front. *)
Lemma standard_then_call t body a : standard t (Ap (Lam body) a) -> standard t (call body a).
Proof.
  inversion 1 as [| | ? t1 t2 ? ? to_application function argument]; subst.
  inversion function as [| ? b ? to_function bodies |]; subst.
  apply heads_then_standard with (call b t2).
  - apply (head_steps_trans _ _ _ _ to_application).
    apply (head_steps_trans _ _ _ _ (heads_left _ _ t2 to_function)), one_step, Head_Call.
  - apply (standard_replace _ _ bodies). intros [x | [| i]]; simpl; auto using standard_refl.
Qed.

(** Fact 4. *)
Lemma standard_then_step u u' : beta u u' -> forall t, standard t u -> standard t u'.
Proof.
  induction 1 as [body a | u1 u2 u1' _ IH | u1 u2 u2' _ IH | u u' _ IH]; intros t before.
  - (* Beta *) apply standard_then_call, before.
  - (* App-L *) inversion before; subst. eapply Standard_App; eauto.
  - (* App-R *) inversion before; subst. eapply Standard_App; eauto.
  - (* Abs *) inversion before; subst. eapply Standard_Abs; eauto.
Qed.

Theorem standardisation t u : betas t u -> standard t u.
Proof.
  intros run. generalize (standard_refl t). generalize t at 1 3.
  induction run; eauto using standard_then_step.
Qed.
