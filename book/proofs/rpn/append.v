From Stepbook Require Import rpn.Definitions.

(* Proves rpn/append#one-step *)
(* [and_then xs x] is the program xs x. *)
Lemma append_one_step : forall s xs s1 xs1 x,
  At s xs ↦ At s1 xs1 -> At s (and_then xs x) ↦ At s1 (and_then xs1 x).
Proof.
  intros s xs s1 xs1 x steps. inversion steps; subst; unfold and_then; simpl.
  - (* SS-Num *) apply SS_Num.
  - (* SS-Op *) apply SS_Op. assumption.
Qed.

(* Proves rpn/append *)
(* [and_then xs x] is the program xs x. *)
Lemma append : forall s xs s' x,
  At s xs ↦* At s' Empty -> At s (and_then xs x) ↦* At s' (Cons x Empty).
Proof.
  intros s xs s' x steps.
  remember (At s xs) as start eqn:is_start.
  remember (At s' Empty) as finish eqn:is_finish.
  revert s xs is_start.
  induction steps as [start | start [s1 xs1] finish first _ IH]; intros s xs ->.
  - (* Refl *) injection is_finish as -> ->. apply Refl.
  - (* Head *)
    apply Head with (At s1 (and_then xs1 x)).
    + apply append_one_step, first.
    + apply IH; auto.
Qed.
