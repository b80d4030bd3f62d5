From Stepbook Require Import janken.Definitions.

(* Proves janken/equivalence#playing-out *)
Lemma playing_out : forall table e1 e2 v1 v2,
  table ⊢ e1 ↦* Value v1 -> table ⊢ e2 ↦* Value v2 ->
  table ⊢ Play e1 e2 ↦* Value (winner table v1 v2).
Proof.
  intros table e1 e2 v1 v2 first second.
  assert (right_half : table ⊢ Play (Value v1) e2 ↦* Value (winner table v1 v2)).
  { remember (Value v2) as last eqn:ends.
    induction second as [e2 | e2 e2' last first_step _ IH].
    - (* Refl *) subst e2. apply one_step, step_Play.
    - (* Head *)
      apply Head with (Play (Value v1) e2').
      + apply Play_R, first_step.
      + exact (IH ends). }
  remember (Value v1) as last eqn:ends in first.
  induction first as [e1 | e1 e1' last first_step _ IH].
  - (* Refl *) subst e1. exact right_half.
  - (* Head *)
    apply Head with (Play e1' e2); [apply Play_L, first_step | exact (IH ends)].
Qed.

Lemma big_to_small : forall table e v,
  table ⊢ e ⇓ v -> table ⊢ e ↦* Value v.
Proof.
  intros table e v derivation. induction derivation.
  - (* B-Rock *) apply Refl.
  - (* B-Paper *) apply Refl.
  - (* B-Scissors *) apply Refl.
  - (* B-Play *) apply playing_out; assumption.
Qed.

Lemma hand_to_itself : forall table v, table ⊢ Value v ⇓ v.
Proof. intros table v. destruct v; [apply B_Rock | apply B_Paper | apply B_Scissors]. Qed.

Lemma hand_to_nothing_else : forall table v v', table ⊢ Value v ⇓ v' -> v = v'.
Proof. intros table v v' derivation. inversion derivation; reflexivity. Qed.

(* Proves janken/equivalence#stepping-back *)
Lemma stepping_back : forall table e e' v,
  table ⊢ e ↦ e' -> table ⊢ e' ⇓ v -> table ⊢ e ⇓ v.
Proof.
  intros table e e' v steps. revert v.
  induction steps as [table e1 e2 e1' _ IH | table v1 e2 e2' _ IH | table v1 v2];
    intros v after.
  - (* Play-L *) inversion after; subst. apply B_Play; [apply IH |]; assumption.
  - (* Play-R *) inversion after; subst. apply B_Play; [| apply IH]; assumption.
  - (* Play *)
    apply hand_to_nothing_else in after. subst v. apply B_Play; apply hand_to_itself.
Qed.

Lemma small_to_big : forall table e v,
  table ⊢ e ↦* Value v -> table ⊢ e ⇓ v.
Proof.
  intros table e v steps. remember (Value v) as last eqn:ends.
  induction steps as [e | e e' last first_step _ IH].
  - (* Refl *) subst e. apply hand_to_itself.
  - (* Head *) apply stepping_back with e'; [exact first_step | exact (IH ends)].
Qed.

(* Proves janken/equivalence#one-winner *)
Lemma one_winner : forall table e,
  exists! v, table ⊢ e ⇓ v.
Proof.
  intros table e. induction e as [v | e1 (v1 & wins1 & only1) e2 (v2 & wins2 & only2)].
  - (* A hand *)
    exists v. split; [apply hand_to_itself | apply hand_to_nothing_else].
  - (* Play *)
    exists (winner table v1 v2). split; [apply B_Play; assumption |].
    intros v other. inversion other; subst.
    f_equal; [apply only1 | apply only2]; assumption.
Qed.

(* Proves janken/equivalence *)
Theorem equivalence : forall table e,
  (forall v, table ⊢ e ⇓ v <-> table ⊢ e ↦* Value v) /\
  (exists! v, table ⊢ e ⇓ v) /\
  (exists! v, table ⊢ e ↦* Value v).
Proof.
  intros table e. split; [| split].
  - (* Part 1 *) intros v. split; [apply big_to_small | apply small_to_big].
  - (* Part 2, for big steps *) apply one_winner.
  - (* Part 2, for small steps *)
    destruct (one_winner table e) as (v & wins & only_winner). exists v. split.
    + apply big_to_small, wins.
    + intros v' run. apply only_winner, small_to_big, run.
Qed.
