(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export rpn.Functions.

Fixpoint compile (e : expr) : option program :=
  match e with
  | Const q =>
      let? r1 := natural q in
      Some (Cons (Num r1) Empty)
  | Var x => None
  | Add e1 e2 =>
      let? r1 := compile e1 in
      let? r2 := compile e2 in
      Some (postfix r1 r2 Operator_Add)
  | Sub e1 e2 =>
      let? r1 := compile e1 in
      let? r2 := compile e2 in
      Some (postfix r1 r2 Operator_Sub)
  | Mul e1 e2 =>
      let? r1 := compile e1 in
      let? r2 := compile e2 in
      Some (postfix r1 r2 Operator_Mul)
  | Div e1 e2 =>
      let? r1 := compile e1 in
      let? r2 := compile e2 in
      Some (postfix r1 r2 Operator_Div)
  end.
