From Stepbook Require Import bool.Definitions bool.values_are_normal bool.if_inversion.

Lemma has_a_length : forall t t',
  t →* t' -> exists n, counted_steps step n t t'.
Proof.
  intros t t' steps. induction steps as [t | t s t' first_step _ [n IH]].
  - (* Refl *) exists 0. apply No_Steps.
  - (* Head *) exists (S n). apply One_More with s; assumption.
Qed.

(* Proves bool/big-step-completeness *)
Theorem completeness : forall t v,
  t →* v -> is_value v = true -> t ⇓ v.
Proof.
  intros t v steps. apply has_a_length in steps. destruct steps as [n run].
  revert t v run. induction n as [n IH] using lt_wf_ind. intros t v run value.
  inversion run as [| m ? s ? first_step _]; subst.
  - (* No steps *) apply B_Value, value.
  - (* t steps, so it is a conditional. *)
    destruct t as [| | t1 t2 t3].
    + destruct (values_are_normal True_ eq_refl s first_step).
    + destruct (values_are_normal False_ eq_refl s first_step).
    + destruct (if_inversion _ t1 t2 t3 v run value)
        as (n1 & n2 & sum & [[guard branch] | [guard branch]]).
      * (* The guard reaches true. *)
        apply B_IfTrue.
        -- apply (IH n1); [lia | exact guard | reflexivity].
        -- apply (IH n2); [lia | exact branch | exact value].
      * (* The guard reaches false. *)
        apply B_IfFalse.
        -- apply (IH n1); [lia | exact guard | reflexivity].
        -- apply (IH n2); [lia | exact branch | exact value].
Qed.
