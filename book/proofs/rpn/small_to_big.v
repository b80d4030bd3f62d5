From Stepbook Require Import rpn.Definitions rpn.Programs.

(* Proves rpn/small-to-big#invariant *)
Lemma invariant : forall ys s0 xs s,
  from_end ys ⇓ s0 -> At s0 xs ↦* At s Empty -> from_end (followed_by ys xs) ⇓ s.
Proof.
  intros ys s0 xs s so_far steps.
  remember (At s0 xs) as start eqn:is_start.
  remember (At s Empty) as finish eqn:is_finish.
  revert ys s0 xs so_far is_start.
  induction steps as [start | start [s1 xs1] finish first _ IH];
    intros ys s0 xs so_far ->.
  - (* Refl *) injection is_finish as -> ->. rewrite followed_by_nothing. exact so_far.
  - (* Head. The first step reads a symbol x, and ys x ⇓ s1. *)
    assert (reads : exists x, xs = Cons x xs1 /\ Snoc (from_end ys) x ⇓ s1).
    { inversion first; subst.
      - (* SS-Num *) eauto using BS_Num.
      - (* SS-Op *) eauto using BS_Op. }
    destruct reads as (x & -> & one_more). rewrite <- from_end_and_then in one_more.
    specialize (IH is_finish _ _ _ one_more eq_refl).
    unfold and_then in IH. rewrite followed_by_regroups in IH. exact IH.
Qed.

(* Proves rpn/small-to-big *)
(* [from_end xs] is xs, grouped with its last symbol outermost. *)
Theorem small_to_big : forall xs s,
  At Nil xs ↦* At s Empty -> from_end xs ⇓ s.
Proof. intros xs s. exact (invariant Empty Nil xs s BS_Empty). Qed.
