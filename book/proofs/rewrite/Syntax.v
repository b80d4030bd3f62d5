(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export rewrite.Base.

Inductive exp {Alg : Algebra} : Type :=
  | Val (v : V)
  | App (f : F) (e1 e2 : exp).

#[export] Instance exp_eq {Alg : Algebra} `{DecEq F} `{DecEq V} : DecEq exp.
Proof. compare_fields. Defined.

Definition is_value {Alg : Algebra} (t : exp) : bool :=
  match t with
  | Val v => true
  | _ => false
  end.
