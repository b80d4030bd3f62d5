(** The functions that nano2 gets from its grammar.

    Terms keep their names, and a binder is renamed exactly when Rust renames it, to the same name.
    So [=] is identity of trees, which implies equality up to renaming. *)

From Stepbook Require Export Fresh nano2.Syntax.

Fixpoint free_variables (e : expr) : set string :=
  match e with
  | Num n => nothing
  | Var x => only x
  | Add e1 e2 | App e1 e2 => union (free_variables e1) (free_variables e2)
  | Let x e1 e2 => union (free_variables e1) (without (free_variables e2) (only x))
  | Abs x e => without (free_variables e) (only x)
  end.

(** Every name in [e], free or bound. *)
Fixpoint names (e : expr) : set string :=
  match e with
  | Num n => nothing
  | Var x => only x
  | Add e1 e2 | App e1 e2 => union (names e1) (names e2)
  | Let x e1 e2 => union (only x) (union (names e1) (names e2))
  | Abs x e => union (only x) (names e)
  end.

Fixpoint depth (e : expr) : nat :=
  match e with
  | Num _ | Var _ => 1
  | Add e1 e2 | App e1 e2 | Let _ e1 e2 => S (max (depth e1) (depth e2))
  | Abs _ e => S (depth e)
  end.

(** Substitution that never renames a binder. *)
Fixpoint capturing (e : expr) (x : string) (v : expr) : expr :=
  match e with
  | Num n => Num n
  | Var y => if y == x then v else Var y
  | Add e1 e2 => Add (capturing e1 x v) (capturing e2 x v)
  | App e1 e2 => App (capturing e1 x v) (capturing e2 x v)
  | Let y e1 e2 => Let y (capturing e1 x v) (if y == x then e2 else capturing e2 x v)
  | Abs y e => Abs y (if y == x then e else capturing e x v)
  end.

(** The binder [y] and its [body], renamed if [y] would capture a variable of [v] in place of [x]. *)
Definition apart (y : string) (body : expr) (x : string) (v : expr) : string * expr :=
  if contains (free_variables v) y && contains (free_variables body) x
  then let z := fresh y (union (free_variables v) (names body)) in (z, capturing body y (Var z))
  else (y, body).

(** A renamed body is not a subterm, so the recursion is on a bound on the depth. *)
Fixpoint substitute_within (fuel : nat) (e : expr) (x : string) (v : expr) : expr :=
  match fuel with
  | 0 => e
  | S fuel =>
      match e with
      | Num n => Num n
      | Var y => if y == x then v else Var y
      | Add e1 e2 => Add (substitute_within fuel e1 x v) (substitute_within fuel e2 x v)
      | App e1 e2 => App (substitute_within fuel e1 x v) (substitute_within fuel e2 x v)
      | Let y e1 e2 =>
          if y == x then Let y (substitute_within fuel e1 x v) e2
          else let (z, body) := apart y e2 x v in
            Let z (substitute_within fuel e1 x v) (substitute_within fuel body x v)
      | Abs y e =>
          if y == x then Abs y e
          else let (z, body) := apart y e x v in Abs z (substitute_within fuel body x v)
      end
  end.

Definition substitute (e : expr) (x : string) (v : expr) : expr := substitute_within (depth e) e x v.

(** The type in the last entry for [x]. *)
Fixpoint get (gamma : context) (x : string) : option type :=
  match gamma with
  | Empty => None
  | Bind rest y tau => if y == x then Some tau else get rest x
  end.

(** The expression without its guesses at the types of parameters. *)
Fixpoint erase (e : annotated) : expr :=
  match e with
  | Annotated_Num n => Num n
  | Annotated_Var x => Var x
  | Annotated_Add e1 e2 => Add (erase e1) (erase e2)
  | Annotated_Let x e1 e2 => Let x (erase e1) (erase e2)
  | Annotated_Abs x e _ => Abs x (erase e)
  | Annotated_App e1 e2 => App (erase e1) (erase e2)
  end.
