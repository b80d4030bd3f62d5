From Stepbook Require Import bool.Definitions.

Fixpoint mirror (t : term) : term :=
  match t with
  | True_ => False_
  | False_ => True_
  | If t1 t2 t3 => If (mirror t1) (mirror t3) (mirror t2)
  end.

Theorem mirror_step : forall t t',
  t → t' -> mirror t → mirror t'.
Proof.
  intros t t' steps. induction steps as [t2 t3 | t2 t3 | t1 t2 t3 t1' _ IH]; simpl.
  - apply E_IfFalse.
  - apply E_IfTrue.
  - apply E_If. exact IH.
Qed.

Theorem mirror_run : forall t t',
  t →* t' -> mirror t →* mirror t'.
Proof.
  intros t t' run. induction run as [t | t next t' first _ IH].
  - apply Refl.
  - apply Head with (mirror next).
    + apply mirror_step. exact first.
    + exact IH.
Qed.
