From Stepbook Require Import nano2.Definitions.
From Stepbook Require nano2.Rules_by_name.

Lemma value_is_normal v : is_value v = true -> normal_form step v.
Proof. intros value e steps. destruct steps; discriminate. Qed.

Lemma value_is_normal_by_name v : is_value v = true -> normal_form Rules_by_name.step v.
Proof. intros value e steps. destruct steps; discriminate. Qed.

(* Closes a case in which a value is supposed to step. *)
Ltac a_value_steps :=
  exfalso;
  match goal with
  | steps : ?v ⇒ ?e |- _ => apply (value_is_normal v) with e; solve [auto]
  | steps : Rules_by_name.step ?v ?e |- _ =>
      apply (value_is_normal_by_name v) with e; solve [auto]
  end.

(* Proves nano2/determinacy *)
(* [substitute] always picks the same new name, so the two results are the very same. *)
Theorem determinacy :
  (forall e e' e'', e ⇒ e' -> e ⇒ e'' -> e' = e'') /\
  (forall e e' e'', Rules_by_name.step e e' -> Rules_by_name.step e e'' -> e' = e'').
Proof.
  (* In each case, any other rule for the second step would need a value to step. *)
  split; intros e e' e'' first; revert e''.
  - (* By value *)
    induction first as [e1 e2 e1' premise IH | n1 e2 e2' premise IH | n1 n2 n sum
                       | x e1 e2 e1' premise IH | x v e2 value | e1 e2 e1' premise IH
                       | v e e' value premise IH | x e v value];
      intros e'' second; inversion second; subst; try a_value_steps.
    + (* Add-L *) f_equal. apply IH. assumption.
    + (* Add-R *) f_equal. apply IH. assumption.
    + (* Add *) reflexivity.
    + (* Let-Def *) f_equal. apply IH. assumption.
    + (* Let *) reflexivity.
    + (* App-L *) f_equal. apply IH. assumption.
    + (* App-R *) f_equal. apply IH. assumption.
    + (* App *) reflexivity.
  - (* By name *)
    induction first as [e1 e2 e1' premise IH | n1 e2 e2' premise IH | n1 n2 n sum
                       | x e1 e2 e1' premise IH | x v e2 value | e1 e2 e1' premise IH
                       | x e e2];
      intros e'' second; inversion second; subst; try a_value_steps.
    + (* Add-L *) f_equal. apply IH. assumption.
    + (* Add-R *) f_equal. apply IH. assumption.
    + (* Add *) reflexivity.
    + (* Let-Def *) f_equal. apply IH. assumption.
    + (* Let *) reflexivity.
    + (* App-L *) f_equal. apply IH. assumption.
    + (* App *) reflexivity.
Qed.
