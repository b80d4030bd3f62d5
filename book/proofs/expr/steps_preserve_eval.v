From Stepbook Require Import expr.Definitions expr.step_preserves_eval.

(* Proves expr/steps-preserve-eval *)
Lemma steps_preserve_eval : forall gamma e e',
  gamma ⊢ e →* e' -> eval e gamma = eval e' gamma.
Proof.
  intros gamma e e' steps. induction steps as [e | e e'' e' _ IH last_step].
  - (* Refl *) reflexivity.
  - (* Tail *) rewrite IH. apply step_preserves_eval, last_step.
Qed.
