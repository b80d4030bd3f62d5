(** What lets a proof treat the four operators as one case. *)

From Stepbook Require Import expr.Definitions.

Lemma by_operators : forall P : expr -> Prop,
  (forall q, P (Const q)) ->
  (forall x, P (Var x)) ->
  (forall op e1 e2, P e1 -> P e2 -> P (join op e1 e2)) ->
  forall e, P e.
Proof.
  intros P constant variable operation. induction e.
  - apply constant.
  - apply variable.
  - apply (operation Plus); assumption.
  - apply (operation Minus); assumption.
  - apply (operation Times); assumption.
  - apply (operation Over); assumption.
Qed.

Lemma nonzero_spec : forall q, reflect (q <> 0%Qc) (nonzero q).
Proof.
  intros q. unfold nonzero, is_zero. destruct (equal_spec q 0%Qc); constructor; auto.
Qed.

Lemma defined_or_not : forall op q2,
  defined op q2 \/ op = Over /\ q2 = 0%Qc.
Proof.
  intros op q2. destruct (equal_spec q2 0%Qc) as [zero | not_zero].
  - destruct op; auto; left; discriminate.
  - left. intros _. exact not_zero.
Qed.
