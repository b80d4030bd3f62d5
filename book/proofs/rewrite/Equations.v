(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export rewrite.Syntax.

Fixpoint eval {Alg : Algebra} (e : exp) : V :=
  match e with
  | Val v => v
  | App f e1 e2 => phi f (eval e1) (eval e2)
  end.

Fixpoint sigma {Alg : Algebra} (e : exp) : nat :=
  match e with
  | Val v => 1
  | App f e1 e2 => 2 + sigma e1 + sigma e2
  end.
