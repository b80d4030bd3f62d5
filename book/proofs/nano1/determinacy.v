From Stepbook Require Import nano1.Definitions nano1.Values.

(* Closes a case in which a value is supposed to step. *)
Ltac a_value_steps :=
  match goal with
  | steps : ?v ⇒ ?e |- _ => exfalso; apply (value_is_normal v) with e; solve [auto]
  end.

(* Proves nano1/determinacy *)
Theorem determinacy : forall e e' e'',
  e ⇒ e' -> e ⇒ e'' -> e' = e''.
Proof.
  intros e e' e'' first. revert e''.
  (* In each case, any other rule for the second step would need a value to step. *)
  induction first as [e1 e2 e1' premise IH | n1 e2 e2' premise IH | n1 n2 n sum
                     | x e1 e2 e1' premise IH | x v e2 value];
    intros e'' second; inversion second; subst; try a_value_steps.
  - (* Add-L *) f_equal. apply IH. assumption.
  - (* Add-R *) f_equal. apply IH. assumption.
  - (* Add *) reflexivity.
  - (* Let-Def *) f_equal. apply IH. assumption.
  - (* Let *) reflexivity.
Qed.
