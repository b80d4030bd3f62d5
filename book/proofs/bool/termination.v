From Stepbook Require Import bool.Definitions bool.values_are_normal.
From Stepbook Require Import bool.normal_forms_are_values.

(* Proves bool/termination#steps-shrink *)
Fixpoint size (t : term) : nat :=
  match t with
  | True_ | False_ => 1
  | If t1 t2 t3 => size t1 + size t2 + size t3 + 1
  end.

Lemma steps_shrink : forall t t',
  t → t' -> size t' < size t.
Proof.
  intros t t' steps. induction steps as [t2 t3 | t2 t3 | t1 t2 t3 t1' _ IH]; simpl.
  - (* E-IfTrue *) lia.
  - (* E-IfFalse *) lia.
  - (* E-If: add the same to both sides of IH. *) lia.
Qed.

(* Proves bool/termination *)
Theorem termination : forall t,
  ~ diverges step t /\ exists u, normal_form step u /\ t →* u.
Proof.
  intros t. split.
  - (* No run is infinite, since size is a measure. *)
    apply (shrinking_ends step size steps_shrink).
  - (* Some run ends, by strong induction on size. *)
    induction t as [t IH] using (induction_ltof1 _ size).
    destruct (progress t) as [value | [t' steps]].
    + (* t is a normal form. *)
      exists t. split; [apply values_are_normal, value | apply Refl].
    + (* t steps. *)
      destruct (IH t' (steps_shrink t t' steps)) as [u [normal rest]].
      exists u. split; [exact normal | apply Head with t'; assumption].
Qed.
