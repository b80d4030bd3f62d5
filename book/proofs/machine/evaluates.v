From Stepbook Require Import machine.Definitions.

(* Proves machine/evaluates *)
Fact evaluates {Alg : Algebra} : forall e A B,
  Stacks (Cons (Term e) A) B →* Stacks A (Cons (eval e) B).
Proof.
  induction e as [v | f e1 IH1 e2 IH2]; intros A B; simpl.
  - (* v *) apply one_step, M_Value.
  - (* f e1 e2, in four pieces *)
    eapply Head; [apply M_Unfold |].
    eapply head_steps_trans; [apply IH2 |].
    eapply head_steps_trans; [apply IH1 |].
    apply one_step, M_Apply.
Qed.
