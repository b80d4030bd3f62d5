From Stepbook Require Import nano1.Definitions nano1.termination nano1.never_stuck.

(* Proves nano1/evaluates-to-value *)
Corollary evaluates_to_value : forall e,
  closed e -> exists v, is_value v = true /\ e ⇝ v.
Proof.
  intros e is_closed. destruct (termination e) as [[e' [steps normal]] _].
  exists e'. split; [| split; assumption].
  (* A normal form that is not stuck is a value. *)
  destruct (is_value e') eqn:value; [reflexivity |].
  destruct (never_stuck e e' is_closed steps). split; assumption.
Qed.
