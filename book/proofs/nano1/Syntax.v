(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export Prelude.

Inductive expr : Type :=
  | Num (n : nat)
  | Var (x : string)
  | Add (e1 e2 : expr)
  | Let (x : string) (e1 e2 : expr).

#[export] Instance expr_eq : DecEq expr.
Proof. compare_fields. Defined.

Definition is_value (t : expr) : bool :=
  match t with
  | Num n => true
  | _ => false
  end.
