From Stepbook Require Import arith.Definitions.

(* Proves arith/stages-cumulative *)
Lemma stages_cumulative : forall i t,
  stage i t -> stage (S i) t.
Proof.
  induction i as [| k IH]; intros t member.
  - (* Stage 0 is empty. *) destruct member.
  - destruct member as [c is_constant | op t1 is_unary in1 | t1 t2 t3 in1 in2 in3].
    + (* A constant *) apply Made_Constant, is_constant.
    + (* succ, pred or iszero *) apply Made_Unary; [exact is_unary | apply IH, in1].
    + (* if *) apply Made_If; apply IH; assumption.
Qed.

Corollary later_stages : forall i j t,
  stage i t -> i <= j -> stage j t.
Proof.
  intros i j t member later. induction later as [| j _ IH].
  - exact member.
  - apply stages_cumulative, IH.
Qed.
