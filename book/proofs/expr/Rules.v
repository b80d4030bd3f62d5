(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export expr.Equations.

Reserved Notation "c '⊢' i '→' o" (at level 70, i at next level, o at next level).

Inductive step : store string Qc -> expr -> expr -> Prop :=
  | E_Var : forall gamma x q,
      get gamma x = Some q ->
      gamma ⊢ Var x → Const q
  | E_Add : forall gamma q1 q2,
      gamma ⊢ Add (Const q1) (Const q2) → Const (q1 + q2)%Qc
  | E_Sub : forall gamma q1 q2,
      gamma ⊢ Sub (Const q1) (Const q2) → Const (q1 - q2)%Qc
  | E_Mul : forall gamma q1 q2,
      gamma ⊢ Mul (Const q1) (Const q2) → Const (q1 * q2)%Qc
  | E_Div : forall gamma q1 q2,
      nonzero q2 = true ->
      gamma ⊢ Div (Const q1) (Const q2) → Const (q1 / q2)%Qc
  | E_AddL : forall gamma e1 e2 e1',
      gamma ⊢ e1 → e1' ->
      gamma ⊢ Add e1 e2 → Add e1' e2
  | E_AddR : forall gamma q e2 e2',
      gamma ⊢ e2 → e2' ->
      gamma ⊢ Add (Const q) e2 → Add (Const q) e2'
  | E_SubL : forall gamma e1 e2 e1',
      gamma ⊢ e1 → e1' ->
      gamma ⊢ Sub e1 e2 → Sub e1' e2
  | E_SubR : forall gamma q e2 e2',
      gamma ⊢ e2 → e2' ->
      gamma ⊢ Sub (Const q) e2 → Sub (Const q) e2'
  | E_MulL : forall gamma e1 e2 e1',
      gamma ⊢ e1 → e1' ->
      gamma ⊢ Mul e1 e2 → Mul e1' e2
  | E_MulR : forall gamma q e2 e2',
      gamma ⊢ e2 → e2' ->
      gamma ⊢ Mul (Const q) e2 → Mul (Const q) e2'
  | E_DivL : forall gamma e1 e2 e1',
      gamma ⊢ e1 → e1' ->
      gamma ⊢ Div e1 e2 → Div e1' e2
  | E_DivR : forall gamma q e2 e2',
      gamma ⊢ e2 → e2' ->
      gamma ⊢ Div (Const q) e2 → Div (Const q) e2'
where "c '⊢' i '→' o" := (step c i o).
