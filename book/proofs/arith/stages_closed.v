From Stepbook Require Import arith.Definitions arith.stages_cumulative.

(* Proves arith/stages-closed *)
Lemma stages_closed : meets_conditions in_some_stage.
Proof.
  repeat split.
  - (* Condition 1 *)
    intros c is_constant. exists 1. apply Made_Constant, is_constant.
  - (* Condition 2 *)
    intros op t1 is_unary [k in1]. exists (S k). apply Made_Unary; assumption.
  - (* Condition 3: all three parts are in the latest of their stages. *)
    intros t1 t2 t3 [k1 in1] [k2 in2] [k3 in3].
    exists (S (max (max k1 k2) k3)). apply Made_If.
    + apply (later_stages k1); [exact in1 | lia].
    + apply (later_stages k2); [exact in2 | lia].
    + apply (later_stages k3); [exact in3 | lia].
Qed.
