From Stepbook Require Import nano2.Definitions nano2.Scope nano2.Substitution.

(* FV(e[x := a]) = FV(e)*, which says both halves of the lemma at once. *)
Definition captures_nothing (e : expr) : Prop := forall x a w,
  In w (free_variables (substitute e x a)) <->
  In w (free_variables e) /\ w <> x \/ In x (free_variables e) /\ In w (free_variables a).

Lemma function_captures_nothing y e :
  (forall body, depth body = depth e -> captures_nothing body) ->
  captures_nothing (Abs y e).
Proof.
  intros IH x a w. rewrite substitute_Abs. destruct (equal_spec y x) as [-> | other].
  - (* λx → e *) rewrite !free_Abs. tauto.
  - (* λy → e, which goes on as λz → body, whether or not it was renamed *)
    destruct (apart y e x a) as [z body] eqn:renamed.
    destruct (apart_is_safe _ _ _ _ _ _ other renamed) as (same & not_x & safe).
    rewrite <- !same, !free_Abs, (IH body (apart_keeps_depth _ _ _ _ _ _ renamed) x a w).
    clear IH same. intuition (subst; auto).
Qed.

(* Substitution treats the name and body of a let as it treats a function. *)
Lemma let_is_like_function y e1 e2 x a w :
  In w (free_variables (substitute (Let y e1 e2) x a)) <->
  In w (free_variables (substitute e1 x a)) \/
  In w (free_variables (substitute (Abs y e2) x a)).
Proof.
  rewrite substitute_Let, substitute_Abs.
  destruct (y == x), (apart y e2 x a); rewrite free_Let, free_Abs; reflexivity.
Qed.

(* By strong induction on the depth, which renaming keeps. The prose counts nodes. *)
Lemma free_after_substitution e : captures_nothing e.
Proof.
  induction e as [e IH] using (induction_ltof1 _ depth). unfold ltof in IH.
  destruct e as [n | y | e1 e2 | y e1 e2 | y e | e1 e2]; simpl in IH.
  - (* n *) intros x a w. rewrite substitute_Num, !free_Num. tauto.
  - (* x, or another variable *)
    intros x a w. rewrite substitute_Var.
    destruct (equal_spec y x); rewrite !free_Var; intuition congruence.
  - (* e1 + e2 *)
    assert (IH1 : captures_nothing e1) by (apply IH; lia).
    assert (IH2 : captures_nothing e2) by (apply IH; lia).
    intros x a w. rewrite substitute_Add, !free_Add, (IH1 x a w), (IH2 x a w). tauto.
  - (* let y = e1 in e2 *)
    assert (IH1 : captures_nothing e1) by (apply IH; lia).
    assert (IH2 : captures_nothing (Abs y e2)).
    { apply function_captures_nothing. intros body same. apply IH. lia. }
    intros x a w.
    rewrite let_is_like_function, (IH1 x a w), (IH2 x a w), !free_Let, !free_Abs. tauto.
  - (* λy → e *) apply function_captures_nothing. intros body same. apply IH. lia.
  - (* e1 e2 *)
    assert (IH1 : captures_nothing e1) by (apply IH; lia).
    assert (IH2 : captures_nothing e2) by (apply IH; lia).
    intros x a w. rewrite substitute_App, !free_App, (IH1 x a w), (IH2 x a w). tauto.
Qed.

(* Proves nano2/free-variables *)
Lemma no_capture : forall e x a,
  (In x (free_variables e) ->
   forall w, In w (free_variables (substitute e x a)) <->
             In w (union (without (free_variables e) (only x)) (free_variables a))) /\
  (~ In x (free_variables e) ->
   forall w, In w (free_variables (substitute e x a)) <-> In w (free_variables e)).
Proof.
  intros e x a. split; intros x_in_e w; rewrite (free_after_substitution e x a w).
  - (* x is free in e *) rewrite In_union, In_without, In_only. tauto.
  - (* It is not *) intuition congruence.
Qed.

(* Proves nano2/free-variables#step *)
Corollary step_frees_nothing : forall e e',
  e ⇒ e' -> forall w, In w (free_variables e') -> In w (free_variables e).
Proof.
  intros e e' steps w.
  induction steps as [e1 e2 e1' _ IH | n1 e2 e2' _ IH | n1 n2 n _ | x e1 e2 e1' _ IH
                     | x v e2 _ | e1 e2 e1' _ IH | v e e' _ _ IH | x e v _].
  - (* Add-L *) rewrite !free_Add. tauto.
  - (* Add-R *) rewrite !free_Add. tauto.
  - (* Add *) rewrite free_Num. tauto.
  - (* Let-Def *) rewrite !free_Let. tauto.
  - (* Let *) rewrite (free_after_substitution e2 x v w), free_Let. tauto.
  - (* App-L *) rewrite !free_App. tauto.
  - (* App-R *) rewrite !free_App. tauto.
  - (* App *) rewrite (free_after_substitution e x v w), free_App, free_Abs. tauto.
Qed.
