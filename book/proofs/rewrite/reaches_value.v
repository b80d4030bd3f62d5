From Stepbook Require Import rewrite.Definitions rewrite.congruence.

(* Proves rewrite/reaches-value *)
Fact reaches_value {Alg : Algebra} : forall e, e →* Val (eval e).
Proof.
  induction e as [v | f e1 IH1 e2 IH2]; simpl.
  - (* v *) apply Refl.
  - (* f e1 e2 *)
    apply head_steps_trans with (App f (Val (eval e1)) (Val (eval e2))).
    + apply operands_run; assumption.
    + apply one_step, R_Op.
Qed.
