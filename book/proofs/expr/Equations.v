(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export expr.Functions.

Fixpoint eval (e : expr) (gamma : store string Qc) : option Qc :=
  match e with
  | Const q => Some q
  | Var x => get gamma x
  | Add e1 e2 =>
      let? r1 := eval e1 gamma in
      let? r2 := eval e2 gamma in
      Some (r1 + r2)%Qc
  | Sub e1 e2 =>
      let? r1 := eval e1 gamma in
      let? r2 := eval e2 gamma in
      Some (r1 - r2)%Qc
  | Mul e1 e2 =>
      let? r1 := eval e1 gamma in
      let? r2 := eval e2 gamma in
      Some (r1 * r2)%Qc
  | Div e1 e2 =>
      let? r1 := eval e1 gamma in
      let? r2 := eval e2 gamma in
      quotient r1 r2
  end.
