(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export rpn.Base.

Inductive stack : Type :=
  | Nil
  | Push (q : Qc) (s : stack).

#[export] Instance stack_eq : DecEq stack.
Proof. compare_fields. Defined.

Inductive operator : Type :=
  | Operator_Add
  | Operator_Sub
  | Operator_Mul
  | Operator_Div.

#[export] Instance operator_eq : DecEq operator.
Proof. compare_fields. Defined.

Inductive symbol : Type :=
  | Num (n : nat)
  | Op (op : operator).

#[export] Instance symbol_eq : DecEq symbol.
Proof. compare_fields. Defined.

Inductive program : Type :=
  | Empty
  | Cons (x : symbol) (xs : program).

#[export] Instance program_eq : DecEq program.
Proof. compare_fields. Defined.

Inductive state : Type :=
  | At (s : stack) (xs : program).

#[export] Instance state_eq : DecEq state.
Proof. compare_fields. Defined.

Inductive backwards : Type :=
  | Start
  | Snoc (xs : backwards) (x : symbol).

#[export] Instance backwards_eq : DecEq backwards.
Proof. compare_fields. Defined.

Definition is_value (t : state) : bool :=
  match t with
  | At (Push q Nil) Empty => true
  | _ => false
  end.
