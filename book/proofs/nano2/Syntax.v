(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export Prelude.

Inductive expr : Type :=
  | Num (n : nat)
  | Var (x : string)
  | Add (e1 e2 : expr)
  | Let (x : string) (e1 e2 : expr)
  | Abs (x : string) (e : expr)
  | App (e1 e2 : expr).

#[export] Instance expr_eq : DecEq expr.
Proof. compare_fields. Defined.

Inductive type : Type :=
  | Nat
  | Fun (tau1 tau2 : type).

#[export] Instance type_eq : DecEq type.
Proof. compare_fields. Defined.

Inductive context : Type :=
  | Empty
  | Bind (gamma : context) (x : string) (tau : type).

#[export] Instance context_eq : DecEq context.
Proof. compare_fields. Defined.

Inductive annotated : Type :=
  | Annotated_Num (n : nat)
  | Annotated_Var (x : string)
  | Annotated_Add (e1 e2 : annotated)
  | Annotated_Let (x : string) (e1 e2 : annotated)
  | Annotated_Abs (x : string) (e : annotated) (tau : type)
  | Annotated_App (e1 e2 : annotated).

#[export] Instance annotated_eq : DecEq annotated.
Proof. compare_fields. Defined.

Definition is_value (t : expr) : bool :=
  match t with
  | Num n => true
  | Abs x e => true
  | _ => false
  end.
