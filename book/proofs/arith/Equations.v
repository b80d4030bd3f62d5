(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export arith.Syntax.

Fixpoint constants (t : term) : set term :=
  match t with
  | True_ => only t
  | False_ => only t
  | Zero => only t
  | Succ t1 => constants t1
  | Pred t1 => constants t1
  | IsZero t1 => constants t1
  | If t1 t2 t3 => union (union (constants t1) (constants t2)) (constants t3)
  end.

Fixpoint size (t : term) : nat :=
  match t with
  | True_ => 1
  | False_ => 1
  | Zero => 1
  | Succ t1 => size t1 + 1
  | Pred t1 => size t1 + 1
  | IsZero t1 => size t1 + 1
  | If t1 t2 t3 => size t1 + size t2 + size t3 + 1
  end.

Fixpoint depth (t : term) : nat :=
  match t with
  | True_ => 1
  | False_ => 1
  | Zero => 1
  | Succ t1 => depth t1 + 1
  | Pred t1 => depth t1 + 1
  | IsZero t1 => depth t1 + 1
  | If t1 t2 t3 => max (max (depth t1) (depth t2)) (depth t3) + 1
  end.
