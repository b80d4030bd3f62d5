(** Terms whose bound variables have no names, after de Bruijn, and substitution in them.

    A proof on paper renames a bound variable whenever it is in the way. Here none ever is. *)

From Stepbook Require Export Runs.

(** [Index 0] belongs to the nearest λ above it, [Index 1] to the next, and so on. *)
Inductive variable : Type :=
  | Free (x : string)
  | Index (i : nat).

Inductive nameless : Type :=
  | Ref (v : variable)
  | Lam (t : nameless)
  | Ap (t1 t2 : nameless).

(** * Putting variables for variables *)

(** What [v] is called from under one more λ. *)
Definition deeper (v : variable) : variable :=
  match v with Free x => Free x | Index i => Index (S i) end.

(** A function on the variables outside a λ, as one on those inside, with [own] for the λ's own. *)
Definition inside {A} (own : A) (outside : variable -> A) (v : variable) : A :=
  match v with
  | Free x => outside (Free x)
  | Index 0 => own
  | Index (S i) => outside (Index i)
  end.

Lemma inside_deeper {A} (own : A) outside v : inside own outside (deeper v) = outside v.
Proof. destruct v; reflexivity. Qed.

Fixpoint rename (f : variable -> variable) (t : nameless) : nameless :=
  match t with
  | Ref v => Ref (f v)
  | Lam t => Lam (rename (inside (Index 0) (fun v => deeper (f v))) t)
  | Ap t1 t2 => Ap (rename f t1) (rename f t2)
  end.

(** * Putting terms for variables, all at once *)

Definition under (s : variable -> nameless) : variable -> nameless :=
  inside (Ref (Index 0)) (fun v => rename deeper (s v)).

Fixpoint replace (s : variable -> nameless) (t : nameless) : nameless :=
  match t with
  | Ref v => s v
  | Lam t => Lam (replace (under s) t)
  | Ap t1 t2 => Ap (replace s t1) (replace s t2)
  end.

(** The [body] of a function, with [a] for its parameter. *)
Definition call (body a : nameless) : nameless := replace (inside a Ref) body.

(** * Two substitutions in a row are one

    Each of the four ways to combine [rename] and [replace] needs those before it, under a λ. *)

Lemma replace_agrees t : forall r s, (forall v, r v = s v) -> replace r t = replace s t.
Proof.
  induction t as [v | t IH | t1 IH1 t2 IH2]; intros r s same; simpl; f_equal; auto.
  apply IH. intros [x | [| i]]; simpl; congruence.
Qed.

Lemma rename_as_replace t : forall f, rename f t = replace (fun v => Ref (f v)) t.
Proof.
  induction t as [v | t IH | t1 IH1 t2 IH2]; intros f; simpl; f_equal; auto.
  rewrite IH. apply replace_agrees. intros [x | [| i]]; reflexivity.
Qed.

Lemma replace_nothing t : replace Ref t = t.
Proof.
  induction t as [v | t IH | t1 IH1 t2 IH2]; simpl; f_equal; auto.
  rewrite <- IH at 2. apply replace_agrees. intros [x | [| i]]; reflexivity.
Qed.

Lemma rename_nothing t : rename (fun v => v) t = t.
Proof. rewrite rename_as_replace. apply replace_nothing. Qed.

Lemma replace_rename t : forall s f, replace s (rename f t) = replace (fun v => s (f v)) t.
Proof.
  induction t as [v | t IH | t1 IH1 t2 IH2]; intros s f; simpl; f_equal; auto.
  rewrite IH. apply replace_agrees. unfold under.
  intros [x | [| i]]; simpl; rewrite ?inside_deeper; reflexivity.
Qed.

Lemma rename_rename t f g : rename g (rename f t) = rename (fun v => g (f v)) t.
Proof. rewrite (rename_as_replace _ g), replace_rename, rename_as_replace. reflexivity. Qed.

Lemma rename_replace t : forall f s, rename f (replace s t) = replace (fun v => rename f (s v)) t.
Proof.
  induction t as [v | t IH | t1 IH1 t2 IH2]; intros f s; simpl; f_equal; auto.
  rewrite IH. apply replace_agrees.
  intros [x | [| i]]; simpl; trivial; rewrite !rename_rename, !rename_as_replace;
    apply replace_agrees; intros v; rewrite inside_deeper; reflexivity.
Qed.

Lemma replace_deeper s t : replace (under s) (rename deeper t) = rename deeper (replace s t).
Proof. rewrite replace_rename, rename_replace. apply replace_agrees, inside_deeper. Qed.

Lemma replace_replace t : forall r s, replace r (replace s t) = replace (fun v => replace r (s v)) t.
Proof.
  induction t as [v | t IH | t1 IH1 t2 IH2]; intros r s; simpl; f_equal; auto.
  rewrite IH. apply replace_agrees. intros [x | [| i]]; simpl; auto using replace_deeper.
Qed.

(** * Calls *)

Lemma unused_parameter a t : replace (inside a Ref) (rename deeper t) = t.
Proof.
  rewrite replace_rename. rewrite <- (replace_nothing t) at 2. apply replace_agrees, inside_deeper.
Qed.

(** The substitution lemma, in the form that a case for Beta needs. *)
Lemma replace_call s body a : replace s (call body a) = call (replace (under s) body) (replace s a).
Proof.
  unfold call. rewrite !replace_replace. apply replace_agrees.
  intros [x | [| i]]; simpl; rewrite ?unused_parameter; reflexivity.
Qed.

Lemma rename_call f body a :
  rename f (call body a) = call (rename (inside (Index 0) (fun v => deeper (f v))) body) (rename f a).
Proof.
  rewrite !rename_as_replace, replace_call. f_equal.
  apply replace_agrees. intros [x | [| i]]; reflexivity.
Qed.

(** * The book's four rules *)

Inductive beta : nameless -> nameless -> Prop :=
  | Beta_Call : forall body a, beta (Ap (Lam body) a) (call body a)
  | Beta_Left : forall t1 t2 t1', beta t1 t1' -> beta (Ap t1 t2) (Ap t1' t2)
  | Beta_Right : forall t1 t2 t2', beta t2 t2' -> beta (Ap t1 t2) (Ap t1 t2')
  | Beta_Body : forall t t', beta t t' -> beta (Lam t) (Lam t').

Notation betas := (head_steps beta).

Lemma betas_Lam t t' : betas t t' -> betas (Lam t) (Lam t').
Proof. apply lift_steps, Beta_Body. Qed.

Lemma betas_Ap t1 t1' t2 t2' : betas t1 t1' -> betas t2 t2' -> betas (Ap t1 t2) (Ap t1' t2').
Proof.
  intros first second. apply head_steps_trans with (Ap t1' t2).
  - apply (lift_steps beta beta (fun t => Ap t t2)); auto using Beta_Left.
  - apply (lift_steps beta beta (Ap t1')); auto using Beta_Right.
Qed.
