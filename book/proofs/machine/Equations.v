(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export machine.Syntax.

Fixpoint tau {Alg : Algebra} (A : stack item) : nat :=
  match A with
  | Nil => 0
  | Cons (Term e) A => sigma e + tau A
  | Cons (Op f) A => 1 + tau A
  end.
