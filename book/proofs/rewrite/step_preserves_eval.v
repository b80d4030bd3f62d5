From Stepbook Require Import rewrite.Definitions.

(* Proves rewrite/step-preserves-eval *)
Fact step_preserves_eval {Alg : Algebra} : forall e e',
  e → e' -> eval e = eval e'.
Proof.
  intros e e' steps.
  induction steps as [f v1 v2 | f e1 e2 e1' _ IH | f e1 e2 e2' _ IH]; simpl.
  - (* R-Op *) reflexivity.
  - (* R-Left *) rewrite IH. reflexivity.
  - (* R-Right *) rewrite IH. reflexivity.
Qed.
