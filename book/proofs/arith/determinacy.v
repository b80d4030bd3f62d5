From Stepbook Require Import arith.Definitions arith.Values.

(* Proves arith/determinacy#values-are-normal *)
Lemma values_are_normal : forall v,
  is_value v = true -> normal_form step v.
Proof.
  intros v. induction v as [| | | | nv IH | |]; intros value t steps;
    try discriminate value.
  - (* true *) inversion steps.
  - (* false *) inversion steps.
  - (* 0 *) inversion steps.
  - (* succ nv: only E-Succ could apply, and its premise is a step of nv. *)
    inversion steps as [| | | ? nv' premise | | | | | |]; subst.
    exact (IH (numeric_is_value nv value) nv' premise).
Qed.

(** Closes a case in which some hypothesis says that a value steps. *)
Ltac a_value_steps :=
  match goal with
  | steps : ?v → ?t |- _ => exfalso; now apply (values_are_normal v) with (2 := steps)
  end.

(* Proves arith/determinacy *)
Theorem determinacy : forall t t' t'',
  t → t' -> t → t'' -> t' = t''.
Proof.
  intros t t' t'' first. revert t''.
  (* Under each rule for the first step come the rules that could give the second. *)
  induction first; intros t'' second; inversion second; subst.
  - (* E-IfTrue twice *) reflexivity.
  - (* E-IfTrue and E-If *) a_value_steps.
  - (* E-IfFalse twice *) reflexivity.
  - (* E-IfFalse and E-If *) a_value_steps.
  - (* E-If and E-IfTrue *) a_value_steps.
  - (* E-If and E-IfFalse *) a_value_steps.
  - (* E-If twice *) f_equal. apply IHfirst. assumption.
  - (* E-Succ twice *) f_equal. apply IHfirst. assumption.
  - (* E-PredZero twice *) reflexivity.
  - (* E-PredZero and E-Pred *) a_value_steps.
  - (* E-PredSucc twice *) reflexivity.
  - (* E-PredSucc and E-Pred: succ nv1 is a value, as nv1 is numeric. *) a_value_steps.
  - (* E-Pred and E-PredZero *) a_value_steps.
  - (* E-Pred and E-PredSucc *) a_value_steps.
  - (* E-Pred twice *) f_equal. apply IHfirst. assumption.
  - (* E-IsZeroZero twice *) reflexivity.
  - (* E-IsZeroZero and E-IsZero *) a_value_steps.
  - (* E-IsZeroSucc twice *) reflexivity.
  - (* E-IsZeroSucc and E-IsZero *) a_value_steps.
  - (* E-IsZero and E-IsZeroZero *) a_value_steps.
  - (* E-IsZero and E-IsZeroSucc *) a_value_steps.
  - (* E-IsZero twice *) f_equal. apply IHfirst. assumption.
Qed.
