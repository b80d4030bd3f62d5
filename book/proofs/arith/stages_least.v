From Stepbook Require Import arith.Definitions.

(* Proves arith/stages-least *)
Lemma stages_least : forall S' : tree -> Prop,
  meets_conditions S' -> forall t, in_some_stage t -> S' t.
Proof.
  intros S' (condition1 & condition2 & condition3) t [i member].
  revert t member. induction i as [| j IH]; intros t member.
  - (* Stage 0 is empty. *) destruct member.
  - destruct member as [c is_constant | op t1 is_unary in1 | t1 t2 t3 in1 in2 in3].
    + (* A constant *) apply condition1, is_constant.
    + (* succ, pred or iszero *) apply condition2; [exact is_unary | apply IH, in1].
    + (* if *) apply condition3; apply IH; assumption.
Qed.
