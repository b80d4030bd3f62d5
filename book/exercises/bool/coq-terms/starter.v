(* Induction on terms.
   Write each proof and end it with Qed. Keep all that is stated. *)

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
