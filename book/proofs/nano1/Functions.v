(** The functions that nano1 gets from the binders of its grammar. *)

From Stepbook Require Export nano1.Syntax.

Fixpoint free_variables (e : expr) : set string :=
  match e with
  | Num n => nothing
  | Var x => only x
  | Add e1 e2 => union (free_variables e1) (free_variables e2)
  | Let x e1 e2 => union (free_variables e1) (without (free_variables e2) (only x))
  end.
