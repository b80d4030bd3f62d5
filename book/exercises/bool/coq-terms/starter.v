(* Induction on terms. Replace `Admitted` with a proof and `Qed`, and keep the rest. *)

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
Admitted.
