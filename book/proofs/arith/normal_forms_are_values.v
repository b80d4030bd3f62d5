From Stepbook Require Import arith.Definitions arith.Values.

(* Refutes arith/normal-forms-are-values *)
Theorem not_all_normal_forms_are_values :
  ~ (forall t, normal_form step t -> is_value t = true).
Proof.
  intros claim.
  assert (normal : normal_form step (Succ True_)).
  { (* Only E-Succ could apply, and true does not step. *)
    intros t steps. inversion steps as [| | | ? t1' premise | | | | | |].
    inversion premise. }
  (* So the claim makes succ true a value, which it is not. *)
  discriminate (claim (Succ True_) normal).
Qed.

(** A guard or an argument of a normal form cannot step, or the whole would. *)
Lemma stuck_or_value : forall (around : term -> term) t1,
  normal_form step (around t1) -> (forall t1', t1 → t1' -> around t1 → around t1') ->
  stuck is_value step t1 \/ (t1 = True_ \/ t1 = False_) \/ is_numeric t1 = true.
Proof.
  intros around t1 normal congruence_rule. destruct (is_value t1) eqn:value.
  - right. apply kinds_of_value, value.
  - left. split; [| exact value].
    intros t1' steps. exact (normal _ (congruence_rule t1' steps)).
Qed.

(* Proves arith/normal-forms-are-values#mismatch *)
Definition mismatch (t : term) : Prop :=
  match t with
  | Succ t1 | Pred t1 | IsZero t1 => t1 = True_ \/ t1 = False_
  | If t1 _ _ => is_numeric t1 = true
  | True_ | False_ | Zero => False
  end.

Inductive has_mismatch (t : term) : Prop :=
  | Here : mismatch t -> has_mismatch t
  | Inside : forall r, In r (subterms t) -> has_mismatch r -> has_mismatch t.

Theorem stuck_terms : forall t,
  stuck is_value step t -> has_mismatch t.
Proof.
  induction t as [| | t1 IH t2 _ t3 _ | | t1 IH | t1 IH | t1 IH];
    intros [normal not_value].
  - (* true *) discriminate not_value.
  - (* false *) discriminate not_value.
  - (* if *)
    destruct (stuck_or_value (fun t => If t t2 t3) t1 normal (E_If t1 t2 t3))
      as [part_stuck | [[-> | ->] | numeric]].
    + apply Inside with t1; simpl; auto.
    + destruct (normal _ (E_IfTrue t2 t3)).
    + destruct (normal _ (E_IfFalse t2 t3)).
    + apply Here, numeric.
  - (* 0 *) discriminate not_value.
  - (* succ *)
    destruct (stuck_or_value Succ t1 normal (E_Succ t1))
      as [part_stuck | [boolean | numeric]].
    + apply Inside with t1; simpl; auto.
    + apply Here, boolean.
    + rewrite (numeric_is_value (Succ t1) numeric) in not_value. discriminate not_value.
  - (* pred *)
    destruct (stuck_or_value Pred t1 normal (E_Pred t1))
      as [part_stuck | [boolean | numeric]].
    + apply Inside with t1; simpl; auto.
    + apply Here, boolean.
    + destruct (kinds_of_number t1 numeric) as [-> | (nv & -> & numeric')].
      * destruct (normal _ E_PredZero).
      * destruct (normal _ (E_PredSucc nv numeric')).
  - (* iszero *)
    destruct (stuck_or_value IsZero t1 normal (E_IsZero t1))
      as [part_stuck | [boolean | numeric]].
    + apply Inside with t1; simpl; auto.
    + apply Here, boolean.
    + destruct (kinds_of_number t1 numeric) as [-> | (nv & -> & numeric')].
      * destruct (normal _ E_IsZeroZero).
      * destruct (normal _ (E_IsZeroSucc nv numeric')).
Qed.
