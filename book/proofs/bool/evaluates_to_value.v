From Stepbook Require Import bool.Definitions bool.values_are_normal bool.termination.
From Stepbook Require Import bool.normal_forms_are_values bool.unique_normal_forms.

(* Proves bool/evaluates-to-value *)
Corollary evaluates_to_value : forall t,
  exists! v, is_value v = true /\ t →* v.
Proof.
  intros t. destruct (termination t) as [_ [u [normal run]]].
  exists u. split.
  - (* At least one *)
    split; [apply normal_forms_are_values, normal | exact run].
  - (* At most one *)
    intros v [value other_run].
    apply (unique_normal_forms t u v run other_run normal).
    apply values_are_normal, value.
Qed.
