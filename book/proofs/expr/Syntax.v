(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export Prelude.

Inductive expr : Type :=
  | Const (q : Qc)
  | Var (x : string)
  | Add (e1 e2 : expr)
  | Sub (e1 e2 : expr)
  | Mul (e1 e2 : expr)
  | Div (e1 e2 : expr).

#[export] Instance expr_eq : DecEq expr.
Proof. compare_fields. Defined.

Definition is_value (t : expr) : bool :=
  match t with
  | Const q => true
  | _ => false
  end.
