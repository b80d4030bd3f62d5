(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export nano1.Functions.

Fixpoint substitute (e : expr) (x : string) (v : expr) : expr :=
  match e with
  | Num n => Num n
  | Var y =>
      if y == x then v
      else Var y
  | Add e1 e2 => Add (substitute e1 x v) (substitute e2 x v)
  | Let y e1 e2 =>
      if y == x then Let y (substitute e1 x v) e2
      else Let y (substitute e1 x v) (substitute e2 x v)
  end.

Fixpoint size (e : expr) : nat :=
  match e with
  | Num n => 1
  | Var x => 1
  | Add e1 e2 => size e1 + size e2
  | Let x e1 e2 => size e1 + size e2
  end.

Fixpoint eval (e : expr) (rho : store string nat) : option nat :=
  match e with
  | Num n => Some n
  | Var x => entry rho x
  | Add e1 e2 =>
      let? r1 := eval e1 rho in
      let? r2 := eval e2 rho in
      Some (r1 + r2)
  | Let x e1 e2 =>
      let? r1 := eval e1 rho in
      eval e2 (update rho x r1)
  end.

Fixpoint everywhere (e : expr) (x : string) (v : expr) : expr :=
  match e with
  | Num n => Num n
  | Var y =>
      if y == x then v
      else Var y
  | Add e1 e2 => Add (everywhere e1 x v) (everywhere e2 x v)
  | Let y e1 e2 => Let y (everywhere e1 x v) (everywhere e2 x v)
  end.
