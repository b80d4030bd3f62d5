From Stepbook Require Import arith.Definitions arith.stages_closed arith.stages_least.

#[local] Hint Unfold constant unary : core.

Lemma conditions_and_stages : forall t,
  in_smallest_set t <-> in_some_stage t.
Proof.
  intros t. split.
  - intros smallest. apply smallest, stages_closed.
  - intros member X conditions. apply stages_least; assumption.
Qed.

Lemma conditions_and_rules : forall t,
  in_smallest_set t <-> derivable t.
Proof.
  intros t. split.
  - (* The derivable trees meet the conditions. *)
    intros smallest. apply smallest.
    exact (conj Tree_Constant (conj Tree_Unary Tree_If)).
  - intros derivation X (condition1 & condition2 & condition3). induction derivation.
    + (* Term-True, Term-False and Term-Zero *) apply condition1; assumption.
    + (* Term-Succ, Term-Pred and Term-IsZero *) apply condition2; assumption.
    + (* Term-If *) apply condition3; assumption.
Qed.

(** The rules over trees and the exported rules derive the same things. *)
Lemma rules_over_trees : forall t,
  derivable t <-> exists u, u ∈ 𝒯 /\ t = tree_of u.
Proof.
  intros t. split.
  - intros derivation.
    induction derivation as
      [ c is_constant
      | op t1 is_unary _ (u1 & term1 & ->)
      | t1 t2 t3 _ (u1 & term1 & ->) _ (u2 & term2 & ->) _ (u3 & term3 & ->) ].
    + destruct is_constant as [-> | [-> | ->]].
      * exists True_. auto using Term_True.
      * exists False_. auto using Term_False.
      * exists Zero. auto using Term_Zero.
    + destruct is_unary as [-> | [-> | ->]].
      * exists (Succ u1). auto using Term_Succ.
      * exists (Pred u1). auto using Term_Pred.
      * exists (IsZero u1). auto using Term_IsZero.
    + exists (If u1 u2 u3). auto using Term_If.
  - intros (u & derivation & ->). induction derivation; constructor; auto.
Qed.

Lemma stages_and_depth : forall i t,
  stage i (tree_of t) <-> depth t <= i.
Proof.
  induction i as [| k IH]; intros t.
  - (* Both sides are false. *)
    split; [intros [] | destruct t; simpl; lia].
  - split.
    + (* The parts are in stage k, so they are no deeper than k. *)
      intros member. destruct t; simpl; inversion member; subst; rewrite ?IH in *; lia.
    + (* The parts are no deeper than k, so they are in stage k. *)
      intros shallow. destruct t; simpl in *; constructor; auto; apply IH; lia.
Qed.

(* Proves arith/terms-are-stages *)
Theorem terms_are_stages :
  (forall t : tree,
    (in_smallest_set t <-> in_some_stage t) /\
    (in_smallest_set t <-> derivable t) /\
    (derivable t <-> exists u : term, u ∈ 𝒯 /\ t = tree_of u)) /\
  (forall i (t : term), stage i (tree_of t) <-> depth t <= i).
Proof.
  split.
  - intros t. auto using conditions_and_stages, conditions_and_rules, rules_over_trees.
  - exact stages_and_depth.
Qed.
