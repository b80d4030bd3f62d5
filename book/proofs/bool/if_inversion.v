From Stepbook Require Import bool.Definitions.

(* Proves bool/if-inversion *)
Lemma if_inversion : forall n t1 t2 t3 v,
  counted_steps step n (If t1 t2 t3) v -> is_value v = true ->
  exists n1 n2, n = n1 + 1 + n2 /\
    (counted_steps step n1 t1 True_ /\ counted_steps step n2 t2 v \/
     counted_steps step n1 t1 False_ /\ counted_steps step n2 t3 v).
Proof.
  induction n as [| n IH]; intros t1 t2 t3 v run value.
  - (* The run cannot be empty, for a conditional is not a value. *)
    inversion run; subst. discriminate value.
  - inversion run as [| ? ? s ? first_step rest]; subst.
    inversion first_step as [| | ? ? ? t1' guard_step]; subst.
    + (* E-IfTrue *)
      exists 0, n. split; [reflexivity |]. left. split; [apply No_Steps | exact rest].
    + (* E-IfFalse *)
      exists 0, n. split; [reflexivity |]. right. split; [apply No_Steps | exact rest].
    + (* E-If: the step goes at the head of the guard's run. *)
      destruct (IH t1' t2 t3 v rest value) as (m1 & m2 & sum & pieces).
      exists (S m1), m2. split; [lia |].
      destruct pieces as [[guard branch] | [guard branch]].
      * left. split; [apply One_More with t1'; assumption | exact branch].
      * right. split; [apply One_More with t1'; assumption | exact branch].
Qed.
