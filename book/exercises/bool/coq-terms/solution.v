From Stepbook Require Import bool.Definitions.

Fixpoint mirror (t : term) : term :=
  match t with
  | True_ => False_
  | False_ => True_
  | If t1 t2 t3 => If (mirror t1) (mirror t3) (mirror t2)
  end.

Theorem mirror_twice : forall t,
  mirror (mirror t) = t.
Proof.
  induction t as [| | t1 IH1 t2 IH2 t3 IH3]; simpl.
  - reflexivity.
  - reflexivity.
  - rewrite IH1, IH2, IH3. reflexivity.
Qed.
