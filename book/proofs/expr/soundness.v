From Stepbook Require Import expr.Definitions expr.steps_preserve_eval.

(* Proves expr/soundness *)
Theorem soundness : forall gamma e q,
  gamma ⊢ e →* Const q -> eval e gamma = Some q.
Proof.
  intros gamma e q steps.
  rewrite (steps_preserve_eval gamma e (Const q) steps). reflexivity.
Qed.
