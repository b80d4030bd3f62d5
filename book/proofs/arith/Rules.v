(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export arith.Equations.

Reserved Notation "i '→' o" (at level 70, o at next level).

Inductive step : term -> term -> Prop :=
  | E_IfTrue : forall t2 t3,
      If True_ t2 t3 → t2
  | E_IfFalse : forall t2 t3,
      If False_ t2 t3 → t3
  | E_If : forall t1 t2 t3 t1',
      t1 → t1' ->
      If t1 t2 t3 → If t1' t2 t3
  | E_Succ : forall t1 t1',
      t1 → t1' ->
      Succ t1 → Succ t1'
  | E_PredZero :
      Pred Zero → Zero
  | E_PredSucc : forall nv1,
      is_numeric nv1 = true ->
      Pred (Succ nv1) → nv1
  | E_Pred : forall t1 t1',
      t1 → t1' ->
      Pred t1 → Pred t1'
  | E_IsZeroZero :
      IsZero Zero → True_
  | E_IsZeroSucc : forall nv1,
      is_numeric nv1 = true ->
      IsZero (Succ nv1) → False_
  | E_IsZero : forall t1 t1',
      t1 → t1' ->
      IsZero t1 → IsZero t1'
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
  | B_Succ : forall t1 nv1,
      t1 ⇓ nv1 ->
      is_numeric nv1 = true ->
      Succ t1 ⇓ Succ nv1
  | B_PredZero : forall t1,
      t1 ⇓ Zero ->
      Pred t1 ⇓ Zero
  | B_PredSucc : forall t1 nv1,
      t1 ⇓ Succ nv1 ->
      is_numeric nv1 = true ->
      Pred t1 ⇓ nv1
  | B_IsZeroZero : forall t1,
      t1 ⇓ Zero ->
      IsZero t1 ⇓ True_
  | B_IsZeroSucc : forall t1 nv1,
      t1 ⇓ Succ nv1 ->
      is_numeric nv1 = true ->
      IsZero t1 ⇓ False_
where "i '⇓' o" := (big i o).

Reserved Notation "i '∈' '𝒯'" (at level 70).

Inductive is_term : term -> Prop :=
  | Term_True :
      True_ ∈ 𝒯
  | Term_False :
      False_ ∈ 𝒯
  | Term_Zero :
      Zero ∈ 𝒯
  | Term_Succ : forall t1,
      t1 ∈ 𝒯 ->
      Succ t1 ∈ 𝒯
  | Term_Pred : forall t1,
      t1 ∈ 𝒯 ->
      Pred t1 ∈ 𝒯
  | Term_IsZero : forall t1,
      t1 ∈ 𝒯 ->
      IsZero t1 ∈ 𝒯
  | Term_If : forall t1 t2 t3,
      t1 ∈ 𝒯 ->
      t2 ∈ 𝒯 ->
      t3 ∈ 𝒯 ->
      If t1 t2 t3 ∈ 𝒯
where "i '∈' '𝒯'" := (is_term i).
