From Stepbook Require Import prop.Definitions.

(** [incl a b] is Coq's name for a ⊆ b. *)
Lemma under_a_binder : forall (free gamma : set string) x,
  incl free (union gamma (only x)) <-> incl (without free (only x)) gamma.
Proof.
  intros free gamma x. split; intros subset y member.
  - apply In_without in member. destruct member as [is_free not_x].
    apply subset, In_union in is_free. tauto.
  - apply In_union. destruct (contains_spec (only x) y) as [is_x | not_x].
    + right. exact is_x.
    + left. apply subset, In_without. auto.
Qed.

Lemma ok_iff_in_scope : forall e gamma,
  gamma ⊢ e Ok <-> incl (free_variables e) gamma.
Proof.
  (* Each case turns the right side into the premises of the one rule for that form. *)
  induction e as [| | e1 IH | e1 IH1 e2 IH2 | x | x e1 IH | x e1 IH];
    intros gamma; cbn [free_variables].
  - (* ⊤ *) split; intros _; [apply incl_nil_l | apply scoped_Top].
  - (* ⊥ *) split; intros _; [apply incl_nil_l | apply scoped_Bottom].
  - (* ¬ *)
    rewrite <- IH. split; [intros ok; now inversion ok | apply scoped_Not].
  - (* ∧ *)
    split.
    + intros ok. inversion ok. apply incl_app; [apply IH1 | apply IH2]; assumption.
    + intros subset. apply incl_app_inv in subset.
      apply scoped_And; [apply IH1 | apply IH2]; apply subset.
  - (* A variable *)
    split.
    + intros ok y [<- | []]. inversion ok. apply contains_In. assumption.
    + intros subset. apply LookupEnv, contains_In, subset, In_only. reflexivity.
  - (* ∃ *)
    rewrite <- under_a_binder, <- IH.
    split; [intros ok; now inversion ok | apply scoped_Exists].
  - (* ∀ *)
    rewrite <- under_a_binder, <- IH.
    split; [intros ok; now inversion ok | apply scoped_Forall].
Qed.

(* Proves prop/scope *)
Theorem scope : forall e,
  (forall gamma, gamma ⊢ e Ok <-> forall x, In x (free_variables e) -> In x gamma) /\
  (nothing ⊢ e Ok <-> forall x, ~ In x (free_variables e)).
Proof.
  intros e. split.
  - exact (ok_iff_in_scope e).
  - (* To be a member of the empty set is absurd. *) exact (ok_iff_in_scope e nothing).
Qed.
