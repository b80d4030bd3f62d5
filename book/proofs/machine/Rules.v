(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export machine.Equations.

Reserved Notation "i '→' o" (at level 70, o at next level).

Inductive step {Alg : Algebra} : state -> state -> Prop :=
  | M_Value : forall v A B,
      Stacks (Cons (Term (Val v)) A) B → Stacks A (Cons v B)
  | M_Unfold : forall f e1 e2 A B,
      Stacks (Cons (Term (App f e1 e2)) A) B → Stacks (Cons (Term e2) (Cons (Term e1) (Cons (Op f) A))) B
  | M_Apply : forall f A v1 v2 B,
      Stacks (Cons (Op f) A) (Cons v1 (Cons v2 B)) → Stacks A (Cons (phi f v1 v2) B)
where "i '→' o" := (step i o).
