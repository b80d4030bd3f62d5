(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export Prelude.

Inductive term : Type :=
  | True_
  | False_
  | If (t1 t2 t3 : term).

#[export] Instance term_eq : DecEq term.
Proof. compare_fields. Defined.

Definition is_value (t : term) : bool :=
  match t with
  | True_ => true
  | False_ => true
  | _ => false
  end.
