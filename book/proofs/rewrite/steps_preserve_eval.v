From Stepbook Require Import rewrite.Definitions rewrite.step_preserves_eval.

(* Proves rewrite/steps-preserve-eval *)
Fact steps_preserve_eval {Alg : Algebra} : forall e e',
  e →* e' -> eval e = eval e'.
Proof.
  intros e e' steps. induction steps as [e | e e'' e' first _ IH].
  - (* Refl *) reflexivity.
  - (* Head *) rewrite (step_preserves_eval e e'' first). exact IH.
Qed.
