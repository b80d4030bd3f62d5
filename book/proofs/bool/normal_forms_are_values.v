From Stepbook Require Import bool.Definitions.

Lemma progress : forall t,
  is_value t = true \/ exists t', t → t'.
Proof.
  induction t as [| | t1 IH1 t2 _ t3 _].
  - (* true *) left. reflexivity.
  - (* false *) left. reflexivity.
  - (* if *)
    right. destruct IH1 as [guard_value | [t1' guard_steps]].
    + destruct t1.
      * (* The guard is true. *) exists t2. apply E_IfTrue.
      * (* The guard is false. *) exists t3. apply E_IfFalse.
      * (* A conditional is not a value. *) discriminate guard_value.
    + (* The guard steps. *) exists (If t1' t2 t3). apply E_If, guard_steps.
Qed.

(* Proves bool/normal-forms-are-values *)
Theorem normal_forms_are_values : forall t,
  normal_form step t -> is_value t = true.
Proof.
  intros t normal. destruct (progress t) as [value | [t' steps]].
  - (* t is a value. *) exact value.
  - (* t steps, but it is a normal form. *) destruct (normal t' steps).
Qed.
