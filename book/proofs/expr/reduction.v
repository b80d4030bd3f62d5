From Stepbook Require Import expr.Definitions expr.Operators.
From Stepbook Require Import expr.concatenation expr.context_lifting.

Lemma left_then_right : forall gamma op e1 e2 q1 e2',
  gamma ⊢ e1 →* Const q1 -> gamma ⊢ e2 →* e2' ->
  gamma ⊢ join op e1 e2 →* join op (Const q1) e2'.
Proof.
  intros gamma op e1 e2 q1 e2' first second.
  apply concatenation with (join op (Const q1) e2).
  - apply lift_left, first.
  - apply lift_right, second.
Qed.

Lemma computation_rule : forall gamma op q1 q2,
  defined op q2 -> gamma ⊢ join op (Const q1) (Const q2) → Const (compute op q1 q2).
Proof.
  intros gamma op q1 q2 is_defined. destruct op.
  - apply E_Add.
  - apply E_Sub.
  - apply E_Mul.
  - apply E_Div. destruct (nonzero_spec q2) as [_ | zero].
    + reflexivity.
    + destruct (zero (is_defined eq_refl)).
Qed.

(* Proves expr/reduction *)
Lemma reduction : forall gamma op e1 e2 q1 q2,
  gamma ⊢ e1 →* Const q1 -> gamma ⊢ e2 →* Const q2 -> (op = Over -> q2 <> 0%Qc) ->
  gamma ⊢ join op e1 e2 →* Const (compute op q1 q2).
Proof.
  intros gamma op e1 e2 q1 q2 first second proviso.
  apply Tail with (join op (Const q1) (Const q2)).
  - (* The operands, lifted and joined *) apply left_then_right; assumption.
  - (* The last step *) apply computation_rule. exact proviso.
Qed.
