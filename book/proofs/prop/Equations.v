(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export prop.Syntax.

Fixpoint free_variables (e : formula) : set string :=
  match e with
  | Top => nothing
  | Bottom => nothing
  | Var x => only x
  | Not e => free_variables e
  | And e1 e2 => union (free_variables e1) (free_variables e2)
  | Exists x e => without (free_variables e) (only x)
  | Forall x e => without (free_variables e) (only x)
  end.
