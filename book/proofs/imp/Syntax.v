(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export Prelude.

Inductive aexp : Type :=
  | Num (n : Z)
  | Var (x : string)
  | Add (a1 a2 : aexp)
  | Sub (a1 a2 : aexp)
  | Mul (a1 a2 : aexp).

#[export] Instance aexp_eq : DecEq aexp.
Proof. compare_fields. Defined.

Inductive comparison : Type :=
  | Equal
  | Unequal
  | AtMost
  | Less
  | Greater
  | AtLeast.

#[export] Instance comparison_eq : DecEq comparison.
Proof. compare_fields. Defined.

Inductive bexp : Type :=
  | True_
  | False_
  | Compare (a1 : aexp) (op : comparison) (a2 : aexp)
  | Not (b : bexp)
  | And (b1 b2 : bexp).

#[export] Instance bexp_eq : DecEq bexp.
Proof. compare_fields. Defined.

Inductive com : Type :=
  | Skip
  | Assign (x : string) (a : aexp)
  | Seq (c1 c2 : com)
  | If (b : bexp) (c1 c2 : com)
  | While (b : bexp) (c : com).

#[export] Instance com_eq : DecEq com.
Proof. compare_fields. Defined.

Inductive state : Type :=
  | At (c : com) (sigma : store string Z).

#[export] Instance state_eq : DecEq state.
Proof. compare_fields. Defined.

Definition is_value (t : state) : bool :=
  match t with
  | At Skip sigma => true
  | _ => false
  end.
