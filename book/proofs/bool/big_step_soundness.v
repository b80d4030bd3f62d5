From Stepbook Require Import bool.Definitions bool.if_lifting.

(* Proves bool/big-step-soundness *)
Theorem soundness : forall t v,
  t ⇓ v -> is_value v = true /\ t →* v.
Proof.
  intros t v derivation.
  induction derivation as
    [ v value
    | t1 t2 t3 v _ [_ guard] _ [value branch]
    | t1 t2 t3 v _ [_ guard] _ [value branch] ].
  - (* B-Value *) split; [exact value | apply Refl].
  - (* B-IfTrue *)
    split; [exact value |]. apply head_steps_trans with (If True_ t2 t3).
    + apply if_lifting, guard.
    + apply Head with t2; [apply E_IfTrue | exact branch].
  - (* B-IfFalse *)
    split; [exact value |]. apply head_steps_trans with (If False_ t2 t3).
    + apply if_lifting, guard.
    + apply Head with t3; [apply E_IfFalse | exact branch].
Qed.
