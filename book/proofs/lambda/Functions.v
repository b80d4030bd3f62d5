(** The functions that lambda gets from its grammar.

    Terms keep their names, and a binder is renamed exactly when Rust renames it, to the same name. *)

From Stepbook Require Export Fresh lambda.Syntax.

(** The grammar's own list of the free variables. The book's equations give the same. *)
Fixpoint free_names (e : term) : set string :=
  match e with
  | Var x => only x
  | Abs x e => without (free_names e) (only x)
  | App e1 e2 => union (free_names e1) (free_names e2)
  end.

(** Every name in [e], free or bound. *)
Fixpoint names (e : term) : set string :=
  match e with
  | Var x => only x
  | Abs x e => union (only x) (names e)
  | App e1 e2 => union (names e1) (names e2)
  end.

Fixpoint depth (e : term) : nat :=
  match e with
  | Var _ => 1
  | Abs _ e => S (depth e)
  | App e1 e2 => S (max (depth e1) (depth e2))
  end.

(** Substitution that never renames a binder. *)
Fixpoint capturing (e : term) (x : string) (a : term) : term :=
  match e with
  | Var y => if y == x then a else Var y
  | Abs y e => Abs y (if y == x then e else capturing e x a)
  | App e1 e2 => App (capturing e1 x a) (capturing e2 x a)
  end.

(** A renamed body is not a subterm, so the recursion is on a bound on the depth. *)
Fixpoint substitute_within (fuel : nat) (e : term) (x : string) (a : term) : term :=
  match fuel, e with
  | 0, _ => e
  | S _, Var y => if y == x then a else Var y
  | S fuel, Abs y e =>
      if y == x then Abs y e
      else if contains (free_names a) y && contains (free_names e) x then
        let z := fresh y (union (free_names a) (names e)) in
        Abs z (substitute_within fuel (capturing e y (Var z)) x a)
      else Abs y (substitute_within fuel e x a)
  | S fuel, App e1 e2 => App (substitute_within fuel e1 x a) (substitute_within fuel e2 x a)
  end.

Definition substitute (e : term) (x : string) (a : term) : term := substitute_within (depth e) e x a.
