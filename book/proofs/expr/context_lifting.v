From Stepbook Require Import expr.Definitions.

(* Proves expr/context-lifting *)
Inductive context : Type :=
  | Left (op : operator) (e2 : expr)    (* □ ⊙ e2 *)
  | Right (e1 : expr) (op : operator).  (* e1 ⊙ □ *)

Definition plug (C : context) (e : expr) : expr :=
  match C with
  | Left op e2 => join op e e2
  | Right e1 op => join op e1 e
  end.

Definition steps_lift gamma (C : context) : Prop :=
  forall e e', gamma ⊢ e → e' -> gamma ⊢ plug C e → plug C e'.

Lemma lifting : forall gamma,
  (forall C, steps_lift gamma C ->
     forall e e', gamma ⊢ e →* e' -> gamma ⊢ plug C e →* plug C e') /\
  (forall op e2, steps_lift gamma (Left op e2)) /\
  (forall q op, steps_lift gamma (Right (Const q) op)).
Proof.
  intros gamma. repeat split.
  - intros C lifts e e' steps. induction steps as [e | e e'' e' _ IH last_step].
    + (* Refl *) apply Tail_Refl.
    + (* Tail *) apply Tail with (plug C e''); [exact IH | apply lifts, last_step].
  - (* The left rules *)
    intros op e2 e e'.
    destruct op; [apply E_AddL | apply E_SubL | apply E_MulL | apply E_DivL].
  - (* The right rules *)
    intros q op e e'.
    destruct op; [apply E_AddR | apply E_SubR | apply E_MulR | apply E_DivR].
Qed.

Corollary lift_left : forall gamma op e1 e1' e2,
  gamma ⊢ e1 →* e1' -> gamma ⊢ join op e1 e2 →* join op e1' e2.
Proof.
  intros gamma op e1 e1' e2. destruct (lifting gamma) as (lift & left_rule & _).
  apply (lift (Left op e2)), left_rule.
Qed.

Corollary lift_right : forall gamma op q e2 e2',
  gamma ⊢ e2 →* e2' -> gamma ⊢ join op (Const q) e2 →* join op (Const q) e2'.
Proof.
  intros gamma op q e2 e2'. destruct (lifting gamma) as (lift & _ & right_rule).
  apply (lift (Right (Const q) op)), right_rule.
Qed.
