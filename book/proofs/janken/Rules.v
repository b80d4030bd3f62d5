(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export janken.Functions.

Reserved Notation "c '⊢' i '↦' o" (at level 70, i at next level, o at next level).

Inductive step : table -> tournament -> tournament -> Prop :=
  | Play_L : forall table e1 e2 e1',
      table ⊢ e1 ↦ e1' ->
      table ⊢ Play e1 e2 ↦ Play e1' e2
  | Play_R : forall table v1 e2 e2',
      table ⊢ e2 ↦ e2' ->
      table ⊢ Play (Value v1) e2 ↦ Play (Value v1) e2'
  | step_Play : forall table v1 v2,
      table ⊢ Play (Value v1) (Value v2) ↦ Value (winner table v1 v2)
where "c '⊢' i '↦' o" := (step c i o).

Reserved Notation "c '⊢' i '⇓' o" (at level 70, i at next level, o at next level).

Inductive big : table -> tournament -> hand -> Prop :=
  | B_Rock : forall table,
      table ⊢ Value Rock ⇓ Rock
  | B_Paper : forall table,
      table ⊢ Value Paper ⇓ Paper
  | B_Scissors : forall table,
      table ⊢ Value Scissors ⇓ Scissors
  | B_Play : forall table e1 e2 v1 v2,
      table ⊢ e1 ⇓ v1 ->
      table ⊢ e2 ⇓ v2 ->
      table ⊢ Play e1 e2 ⇓ winner table v1 v2
where "c '⊢' i '⇓' o" := (big c i o).
