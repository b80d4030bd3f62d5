(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export Prelude.

Inductive term : Type :=
  | True_
  | False_
  | If (t1 t2 t3 : term)
  | Zero
  | Succ (t1 : term)
  | Pred (t1 : term)
  | IsZero (t1 : term).

#[export] Instance term_eq : DecEq term.
Proof. compare_fields. Defined.

Fixpoint is_numeric (t : term) : bool :=
  match t with
  | Zero => true
  | Succ nv => is_numeric nv
  | _ => false
  end.

Definition is_value (t : term) : bool :=
  match t with
  | True_ => true
  | False_ => true
  | _ => false
  end || is_numeric t.
