(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export Prelude.

Inductive term : Type :=
  | Var (x : string)
  | Abs (x : string) (e : term)
  | App (e1 e2 : term).

#[export] Instance term_eq : DecEq term.
Proof. compare_fields. Defined.

Inductive context : Type :=
  | Hole
  | Function (c : context) (e : term)
  | Argument (e : term) (c : context)
  | Body (x : string) (c : context).

#[export] Instance context_eq : DecEq context.
Proof. compare_fields. Defined.

Fixpoint is_normal_form (t : term) : bool :=
  match t with
  | Var x => true
  | Abs x nf => is_normal_form nf
  | App ne nf => is_neutral ne && is_normal_form nf
  end
with is_neutral (t : term) : bool :=
  match t with
  | Var x => true
  | App ne nf => is_neutral ne && is_normal_form nf
  | _ => false
  end.

Definition is_value (t : term) : bool :=
  match t with
  | Var x => true
  | Abs x e => true
  | _ => false
  end.

Fixpoint is_evaluation_context (t : context) : bool :=
  match t with
  | Hole => true
  | Function k e => is_evaluation_context k
  | Argument v k => is_value v && is_evaluation_context k
  | _ => false
  end.
