From Stepbook Require Import expr.Definitions.

(* Proves expr/step-preserves-eval *)
Lemma step_preserves_eval : forall gamma e e',
  gamma ⊢ e → e' -> eval e gamma = eval e' gamma.
Proof.
  intros gamma e e' steps.
  induction steps as [gamma x q bound | | | | gamma q1 q2 divisor | | | | | | | |]; simpl.
  - (* E-Var *) exact bound.
  - (* E-Add *) reflexivity.
  - (* E-Sub *) reflexivity.
  - (* E-Mul *) reflexivity.
  - (* E-Div *) unfold quotient. rewrite divisor. reflexivity.
  - (* E-AddL *) rewrite IHsteps. reflexivity.
  - (* E-AddR *) rewrite IHsteps. reflexivity.
  - (* E-SubL *) rewrite IHsteps. reflexivity.
  - (* E-SubR *) rewrite IHsteps. reflexivity.
  - (* E-MulL *) rewrite IHsteps. reflexivity.
  - (* E-MulR *) rewrite IHsteps. reflexivity.
  - (* E-DivL *) rewrite IHsteps. reflexivity.
  - (* E-DivR *) rewrite IHsteps. reflexivity.
Qed.
