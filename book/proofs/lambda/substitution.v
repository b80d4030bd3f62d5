From Stepbook Require Import lambda.Renaming lambda.Simulation.

(* Proves lambda/substitution *)
(* [≡] is equality up to renaming. *)
Theorem substitution_lemma : forall e x a y b,
  x <> y -> ~ In x (free_variables b) ->
  substitute (substitute e x a) y b ≡ substitute (substitute e y b) x (substitute a y b).
Proof.
  intros e x a y b different not_in_b.
  pose (inserted := free_variables a ++ free_variables b ++ free_variables (substitute a y b)).
  induction e as [e d same | z | z e new IH | e1 e2 IH1 IH2]
    using (induction_avoiding (x :: y :: inserted)).
  - (* Renaming changes neither side. *)
    rewrite !substitution_only_copies in *. rewrite <- same. assumption.
  - rewrite !substitute_Var. destruct (equal_spec z x) as [-> | not_x].
    + (* The variable x *)
      destruct (equal_spec x y); [contradiction |]. rewrite substitute_Var, equal_refl. reflexivity.
    + rewrite substitute_Var. destruct (z == y).
      * (* The variable y *) symmetry. apply nothing_to_substitute, not_in_b.
      * (* Another variable *) rewrite substitute_Var. destruct (equal_spec z x); easy.
  - (* A function, whose binder is new *)
    unfold inserted in new. rewrite !not_in_cons, !in_app_iff in new.
    rewrite !substitute_Abs by tauto. cbn [nameless_form]. rewrite IH. reflexivity.
  - (* An application *) rewrite !substitute_App. cbn [nameless_form]. rewrite IH1, IH2. reflexivity.
Qed.

(* The induction is on nameless forms, where no binder is in the way. *)
Lemma beta_replace t t' : beta t t' -> forall s, beta (replace s t) (replace s t').
Proof.
  induction 1 as [body a | t1 t2 t1' _ IH | t1 t2 t2' _ IH | t t' _ IH]; intros s.
  - (* Beta, by the substitution lemma *) rewrite replace_call. apply Beta_Call.
  - (* App-L *) apply Beta_Left, IH.
  - (* App-R *) apply Beta_Right, IH.
  - (* Abs *) apply Beta_Body, IH.
Qed.

(* Proves lambda/substitution#step *)
Lemma substitution_keeps_steps : forall e e' x a,
  e → e' -> exists d, substitute e x a → d /\ d ≡ substitute e' x a.
Proof.
  intros e e' x a steps. apply beta_is_step. rewrite !substitution_only_copies.
  apply beta_replace, step_is_beta, steps.
Qed.
