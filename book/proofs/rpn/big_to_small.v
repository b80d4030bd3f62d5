From Stepbook Require Import rpn.Definitions rpn.Programs rpn.append.

(* Proves rpn/big-to-small *)
(* [from_end xs] is xs, grouped with its last symbol outermost. *)
Theorem big_to_small : forall xs s,
  from_end xs ⇓ s -> At Nil xs ↦* At s Empty.
Proof.
  intros xs s result. rewrite <- (forwards_from_end xs).
  induction result as [| ys n s _ IH | ys op a b s q _ IH defined]; simpl.
  - (* BS-Empty *) apply Refl.
  - (* BS-Num *)
    eapply head_steps_trans; [apply append, IH |]. apply one_step, SS_Num.
  - (* BS-Op *)
    eapply head_steps_trans; [apply append, IH |]. apply one_step, SS_Op, defined.
Qed.
