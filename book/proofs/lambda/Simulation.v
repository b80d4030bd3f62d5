(** A term and its nameless form take the same steps. So a proof may use whichever is easier. *)

From Stepbook Require Export lambda.Renaming.

(** * From names to nameless forms *)

Lemma beta_rename t t' : beta t t' -> forall f, beta (rename f t) (rename f t').
Proof. induction 1; intros f; rewrite ?rename_call; simpl; constructor; auto. Qed.

Lemma step_is_beta e e' : e → e' -> beta ⟦e⟧ ⟦e'⟧.
Proof.
  induction 1 as [x e1 e2 | e1 e2 e1' _ IH | e1 e2 e2' _ IH | x e e' _ IH].
  - (* Beta *) rewrite substitution_is_call. apply Beta_Call.
  - (* App-L *) apply Beta_Left, IH.
  - (* App-R *) apply Beta_Right, IH.
  - (* Abs *) apply Beta_Body, beta_rename, IH.
Qed.

Lemma steps_are_betas e e' : e →* e' -> betas ⟦e⟧ ⟦e'⟧.
Proof. apply lift_steps, step_is_beta. Qed.

(** * And back

    Inside a nameless form, a subterm [e] appears as [rename f ⟦e⟧], where [f] turns the names that
    are bound around it into indices. *)

Definition enter (x : string) (f : variable -> variable) (v : variable) : variable :=
  inside (Index 0) (fun v => deeper (f v)) (bind x v).

Lemma rename_Abs f x e : rename f ⟦Abs x e⟧ = Lam (rename (enter x f) ⟦e⟧).
Proof. simpl. rewrite rename_rename. reflexivity. Qed.

Lemma rename_substitute f e x a :
  rename f ⟦substitute e x a⟧ = call (rename (enter x f) ⟦e⟧) (rename f ⟦a⟧).
Proof. rewrite substitution_is_call, rename_call, rename_rename. reflexivity. Qed.

Lemma named_variable v f e : Ref v = rename f ⟦e⟧ -> exists x, e = Var x.
Proof. destruct e; try discriminate. eauto. Qed.

Lemma named_function t f e :
  Lam t = rename f ⟦e⟧ -> exists x body, e = Abs x body /\ t = rename (enter x f) ⟦body⟧.
Proof. destruct e; try discriminate. rewrite rename_Abs. intros [= ->]. eauto. Qed.

Lemma named_application t1 t2 f e :
  Ap t1 t2 = rename f ⟦e⟧ ->
  exists e1 e2, e = App e1 e2 /\ t1 = rename f ⟦e1⟧ /\ t2 = rename f ⟦e2⟧.
Proof. destruct e; try discriminate. intros [= -> ->]. eauto. Qed.

(** Whatever [Q] does to the nameless form of a subterm, [R] does to the subterm. *)
Definition follows (R : term -> term -> Prop) (Q : nameless -> nameless -> Prop) : Prop :=
  forall t t', Q t t' -> forall f e, t = rename f ⟦e⟧ -> exists e', R e e' /\ t' = rename f ⟦e'⟧.

Lemma follows_runs {R Q} : follows R Q -> follows (head_steps R) (head_steps Q).
Proof.
  intros each t t' run. induction run as [t | t u w first _ IH]; intros f e form.
  - eauto using Refl.
  - destruct (each _ _ first f e form) as (d & steps & next).
    destruct (IH f d next) as (e' & rest & last). eauto using Head.
Qed.

Lemma with_names {R Q} :
  follows R Q -> forall e t, Q ⟦e⟧ t -> exists d, R e d /\ ⟦d⟧ = t.
Proof.
  intros each e t related.
  destruct (each _ _ related (fun v => v) e) as (d & steps & ->); eauto using rename_nothing.
Qed.

Lemma step_follows_beta : follows step beta.
Proof.
  intros t t' steps.
  induction steps as [body a | t1 t2 t1' _ IH | t1 t2 t2' _ IH | t t' _ IH]; intros f e.
  - (* Beta *)
    intros (e1 & e2 & -> & (x & b & -> & ->)%named_function & ->)%named_application.
    exists (substitute b x e2). rewrite rename_substitute. auto using Beta.
  - (* App-L *)
    intros (e1 & e2 & -> & form & ->)%named_application.
    destruct (IH _ _ form) as (d & premise & ->). exists (App d e2). auto using App_L.
  - (* App-R *)
    intros (e1 & e2 & -> & -> & form)%named_application.
    destruct (IH _ _ form) as (d & premise & ->). exists (App e1 d). auto using App_R.
  - (* Abs *)
    intros (x & b & -> & form)%named_function. destruct (IH _ _ form) as (d & premise & ->).
    exists (Abs x d). rewrite rename_Abs. auto using step_Abs.
Qed.

Lemma beta_is_step e t : beta ⟦e⟧ t -> exists d, e → d /\ ⟦d⟧ = t.
Proof. apply (with_names step_follows_beta). Qed.

Lemma betas_are_steps e t : betas ⟦e⟧ t -> exists d, e →* d /\ ⟦d⟧ = t.
Proof. apply (with_names (follows_runs step_follows_beta)). Qed.

(** * Another spelling of a term does what the term does *)

Corollary respelled_run e e' d : e →* e' -> e ≡ d -> exists d', d →* d' /\ d' ≡ e'.
Proof. intros run same. apply betas_are_steps. rewrite <- same. apply steps_are_betas, run. Qed.

Corollary respelled_normal_form e d : e ≡ d -> normal_form step e -> normal_form step d.
Proof.
  intros same normal d' steps%step_is_beta. rewrite <- same in steps.
  destruct (beta_is_step _ _ steps) as (e' & impossible & _). exact (normal e' impossible).
Qed.
