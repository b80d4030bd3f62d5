(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export bool.Syntax.

Reserved Notation "i '→' o" (at level 70, o at next level).

Inductive step : term -> term -> Prop :=
  | E_IfTrue : forall t2 t3,
      If True_ t2 t3 → t2
  | E_IfFalse : forall t2 t3,
      If False_ t2 t3 → t3
  | E_If : forall t1 t2 t3 t1',
      t1 → t1' ->
      If t1 t2 t3 → If t1' t2 t3
  | E_Then : forall t1 t2 t3 t2',
      t2 → t2' ->
      If t1 t2 t3 → If t1 t2' t3
where "i '→' o" := (step i o).

Reserved Notation "i '⇓' o" (at level 70, o at next level).

Inductive big : term -> term -> Prop :=
  | B_Value : forall v,
      is_value v = true ->
      v ⇓ v
  | B_IfTrue : forall t1 t2 t3 v2,
      t1 ⇓ True_ ->
      t2 ⇓ v2 ->
      If t1 t2 t3 ⇓ v2
  | B_IfFalse : forall t1 t2 t3 v3,
      t1 ⇓ False_ ->
      t3 ⇓ v3 ->
      If t1 t2 t3 ⇓ v3
where "i '⇓' o" := (big i o).
