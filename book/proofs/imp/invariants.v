From Stepbook Require Import imp.Laps.

(* Proves imp/invariants *)
Definition invariant (P : memory -> Prop) (b : bexp) (c : com) : Prop :=
  forall sigma sigma', P sigma -> b_eval sigma b True_ -> At c sigma ⇓ sigma' -> P sigma'.

Theorem invariants : forall P b c,
  invariant P b c ->
  forall sigma sigma', At (While b c) sigma ⇓ sigma' -> P sigma -> P sigma' /\ b_eval sigma' b False_.
Proof.
  intros P b c preserved.
  apply (induction_on_laps b c (fun sigma sigma' => P sigma -> P sigma' /\ b_eval sigma' b False_)).
  - (* B-WhileFalse *) auto.
  - (* B-WhileTrue *) intros sigma sigma1 sigma' test body IH holds. eauto.
Qed.

Open Scope string_scope.
Open Scope Z_scope.

(** Takes apart every derivation that is not about a loop. *)
Ltac follow :=
  repeat match goal with
  | H : At (Seq _ _) _ ⇓ _ |- _ => invert H
  | H : At (Assign _ _) _ ⇓ _ |- _ => invert H
  | H : _ ⊢ _ ⇓ _ |- _ => invert H
  end.

Lemma lookup_update (sigma : memory) x n y :
  lookup (update sigma x n) y = if String.eqb x y then n else lookup sigma y.
Proof.
  unfold entry_or. simpl. destruct (equal_spec x y), (String.eqb_spec x y); congruence.
Qed.

Ltac read := rewrite ?lookup_update; cbn [String.eqb Ascii.eqb Bool.eqb].

Lemma at_least sigma x y v :
  b_eval sigma (Compare (Var x) AtLeast (Var y)) v <->
  v = if lookup sigma y <=? lookup sigma x then True_ else False_.
Proof. split; [inversion 1; subst; follow; reflexivity | intros ->; eauto with imp]. Qed.

(* Proves imp/invariants#division *)
Definition goes_on := Compare (Var "r") AtLeast (Var "y").
Definition lap := Seq (Assign "r" (Sub (Var "r") (Var "y"))) (Assign "q" (Add (Var "q") (Num 1))).
Definition d := Seq (Assign "q" (Num 0)) (Seq (Assign "r" (Var "x")) (While goes_on lap)).

Theorem division : forall sigma m n,
  lookup sigma "x" = m -> m >= 0 -> lookup sigma "y" = n -> n > 0 ->
  (exists sigma', At d sigma ⇓ sigma') /\
  (forall sigma', At d sigma ⇓ sigma' ->
     m = lookup sigma' "q" * n + lookup sigma' "r" /\ 0 <= lookup sigma' "r" < n).
Proof.
  intros sigma m n is_m natural is_n positive.
  pose (P (tau : memory) :=
    lookup tau "y" = n /\ m = lookup tau "q" * n + lookup tau "r" /\ lookup tau "r" >= 0).
  (* The start *)
  assert (start : P (update (update sigma "q" 0) "r" (lookup (update sigma "q" 0) "x")))
    by (unfold P; read; lia).
  (* A lap *)
  assert (preserved : invariant P goes_on lap).
  { intros tau tau' holds test%at_least body. unfold lap in body.
    destruct (Z.leb_spec (lookup tau "y") (lookup tau "r")); [| discriminate].
    clear is_m is_n. unfold P in *. follow. read. nia. }
  split.
  - (* The loop ends, by induction on r. *)
    assert (ends : forall r, 0 <= r -> forall tau, lookup tau "r" = r -> P tau ->
                     exists tau', At (While goes_on lap) tau ⇓ tau').
    { intros r in_range. pattern r. apply Z_lt_induction; [| exact in_range].
      clear r in_range. intros r IH tau is_r holds.
      pose proof (proj2 (at_least tau "r" "y" _) eq_refl) as test.
      destruct (Z.leb_spec (lookup tau "y") (lookup tau "r")); [| eauto with imp].
      eassert (body : At lap tau ⇓ _) by (repeat econstructor).
      edestruct IH as [tau' laps];
        [| reflexivity | exact (preserved _ _ holds test body) | eauto with imp].
      read. unfold P in holds. lia. }
    edestruct ends as [tau' laps]; [| reflexivity | exact start |]; [read; lia |].
    exists tau'. eapply B_Seq; [repeat constructor |]. eapply B_Seq; [| exact laps].
    repeat constructor.
  - (* The exit *)
    intros sigma' derivation. unfold d in derivation. clear is_m is_n. follow.
    match goal with laps : At (While _ _) _ ⇓ _ |- _ =>
      destruct (invariants _ _ _ preserved _ _ laps start) as [holds test%at_least] end.
    unfold P in holds. destruct (Z.leb_spec (lookup sigma' "y") (lookup sigma' "r"));
      [discriminate | lia].
Qed.
