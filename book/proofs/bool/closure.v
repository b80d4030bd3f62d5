From Stepbook Require Import bool.Definitions.

(* Proves bool/closure#concatenation *)
Lemma concatenation : forall t t' t'',
  (head_steps step t t' -> head_steps step t' t'' -> head_steps step t t'') /\
  (tail_steps step t t' -> tail_steps step t' t'' -> tail_steps step t t'').
Proof.
  intros t t' t''. split; intros first second.
  - (* Head-first: take the first sequence apart. *)
    induction first as [t | t s t' first_step _ IH].
    + (* Refl *) exact second.
    + (* Head *) apply Head with s; [exact first_step | exact (IH second)].
  - (* Tail-first: take the second sequence apart. *)
    induction second as [t' | t' s t'' _ IH last_step].
    + (* Refl *) exact first.
    + (* Tail *) apply Tail with s; [exact (IH first) | exact last_step].
Qed.

(* Proves bool/closure *)
Definition has_the_properties (R : term -> term -> Prop) : Prop :=
  (forall t, R t t) /\
  (forall t t', t → t' -> R t t') /\
  (forall t t' t'', R t t' -> R t' t'' -> R t t'').

(** The smallest such relation holds of the pairs that they all share. *)
Definition closure (t t' : term) : Prop :=
  forall R, has_the_properties R -> R t t'.

Theorem three_definitions : forall t t',
  (joined_steps step t t' <-> closure t t') /\
  (head_steps step t t' <-> closure t t') /\
  (tail_steps step t t' <-> closure t t').
Proof.
  intros t t'. repeat split.
  - (* The joined rules are the smallest. *)
    intros steps R (reflexive & contains_step & transitive).
    induction steps as [t | t t' one | t s t' _ IH1 _ IH2].
    + (* Refl *) apply reflexive.
    + (* Step *) apply contains_step, one.
    + (* Trans *) apply transitive with s; assumption.
  - (* They have the three properties. *)
    intros in_closure. apply in_closure. repeat split.
    + apply Joined_Refl.
    + apply Step.
    + apply Trans.
  - (* The head-first rules are the smallest. *)
    intros steps R (reflexive & contains_step & transitive).
    induction steps as [t | t s t' first_step _ IH].
    + (* Refl *) apply reflexive.
    + (* Head *) apply transitive with s; [apply contains_step, first_step | exact IH].
  - (* They have the three properties. *)
    intros in_closure. apply in_closure. repeat split.
    + apply Refl.
    + intros a b one. apply Head with b; [exact one | apply Refl].
    + intros a b c. exact (proj1 (concatenation a b c)).
  - (* The tail-first rules are the smallest. *)
    intros steps R (reflexive & contains_step & transitive).
    induction steps as [t | t s t' _ IH last_step].
    + (* Refl *) apply reflexive.
    + (* Tail *) apply transitive with s; [exact IH | apply contains_step, last_step].
  - (* They have the three properties. *)
    intros in_closure. apply in_closure. repeat split.
    + apply Tail_Refl.
    + intros a b one. apply Tail with a; [apply Tail_Refl | exact one].
    + intros a b c. exact (proj2 (concatenation a b c)).
Qed.
