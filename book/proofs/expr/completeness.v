From Stepbook Require Import expr.Definitions expr.Operators expr.index expr.reduction.

(* Proves expr/completeness *)
Theorem completeness : forall gamma e q,
  eval e gamma = Some q -> gamma ⊢ e →* Const q.
Proof.
  intros gamma e.
  induction e as [q' | x | op e1 e2 IH1 IH2] using by_operators; intros q value.
  - (* A constant *) injection value as ->. apply Tail_Refl.
  - (* A variable *) apply Tail with (Var x); [apply Tail_Refl | apply E_Var, value].
  - (* An operator *)
    pose proof (operator_result gamma op e1 e2) as equation. rewrite value in equation.
    destruct equation as (q1 & q2 & value1 & value2 & is_defined & ->).
    apply reduction; [apply IH1, value1 | apply IH2, value2 | exact is_defined].
Qed.
