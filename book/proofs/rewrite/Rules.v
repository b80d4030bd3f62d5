(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export rewrite.Equations.

Reserved Notation "i '→' o" (at level 70, o at next level).

Inductive step {Alg : Algebra} : exp -> exp -> Prop :=
  | R_Op : forall f v1 v2,
      App f (Val v1) (Val v2) → Val (phi f v1 v2)
  | R_Left : forall f e1 e2 e1',
      e1 → e1' ->
      App f e1 e2 → App f e1' e2
  | R_Right : forall f e1 e2 e2',
      e2 → e2' ->
      App f e1 e2 → App f e1 e2'
where "i '→' o" := (step i o).
