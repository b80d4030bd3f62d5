(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export lambda.Functions.

Fixpoint free_variables (e : term) : set string :=
  match e with
  | Var x => only x
  | Abs x e => without (free_variables e) (only x)
  | App e1 e2 => union (free_variables e1) (free_variables e2)
  end.

Fixpoint develop (e : term) : term :=
  match e with
  | Var x => Var x
  | Abs x e => Abs x (develop e)
  | App (Abs x e1) e2 => substitute (develop e1) x (develop e2)
  | App e1 e2 => App (develop e1) (develop e2)
  end.

Fixpoint plug (c : context) (e : term) : term :=
  match c with
  | Hole => e
  | Function c e2 => App (plug c e) e2
  | Argument e1 c => App e1 (plug c e)
  | Body x c => Abs x (plug c e)
  end.

Definition is_application (e : term) : bool :=
  match e with
  | App e1 e2 => true
  | Var x => false
  | Abs x any1 => false
  end.
