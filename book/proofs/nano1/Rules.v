(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export nano1.Equations.

Reserved Notation "i '⇒' o" (at level 70, o at next level).

Inductive step : expr -> expr -> Prop :=
  | Add_L : forall e1 e2 e1',
      e1 ⇒ e1' ->
      Add e1 e2 ⇒ Add e1' e2
  | Add_R : forall n1 e2 e2',
      e2 ⇒ e2' ->
      Add (Num n1) e2 ⇒ Add (Num n1) e2'
  | step_Add : forall n1 n2 n,
      n = n1 + n2 ->
      Add (Num n1) (Num n2) ⇒ Num n
  | Let_Def : forall x e1 e2 e1',
      e1 ⇒ e1' ->
      Let x e1 e2 ⇒ Let x e1' e2
  | step_Let : forall x v e2,
      is_value v = true ->
      Let x v e2 ⇒ substitute e2 x v
where "i '⇒' o" := (step i o).
