(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export Prelude.

Inductive formula : Type :=
  | Top
  | Bottom
  | Not (e : formula)
  | And (e1 e2 : formula)
  | Var (x : string)
  | Exists (x : string) (e : formula)
  | Forall (x : string) (e : formula).

#[export] Instance formula_eq : DecEq formula.
Proof. compare_fields. Defined.

Inductive truth : Type :=
  | True_
  | False_.

#[export] Instance truth_eq : DecEq truth.
Proof. compare_fields. Defined.

Definition is_value (t : formula) : bool :=
  match t with
  | Top => true
  | Bottom => true
  | _ => false
  end.
