(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export lambda.Equations.

Reserved Notation "i '→' o" (at level 70, o at next level).

Inductive step : term -> term -> Prop :=
  | Beta : forall x e1 e2,
      App (Abs x e1) e2 → substitute e1 x e2
  | App_L : forall e1 e2 e1',
      e1 → e1' ->
      App e1 e2 → App e1' e2
  | App_R : forall e1 e2 e2',
      e2 → e2' ->
      App e1 e2 → App e1 e2'
  | step_Abs : forall x e e',
      e → e' ->
      Abs x e → Abs x e'
where "i '→' o" := (step i o).

Reserved Notation "i '⇒' o" (at level 70, o at next level).

Inductive parallel : term -> term -> Prop :=
  | P_Var : forall x,
      Var x ⇒ Var x
  | P_Abs : forall x e e',
      e ⇒ e' ->
      Abs x e ⇒ Abs x e'
  | P_App : forall e1 e2 e1' e2',
      e1 ⇒ e1' ->
      e2 ⇒ e2' ->
      App e1 e2 ⇒ App e1' e2'
  | P_Beta : forall x e1 e2 e1' e2',
      e1 ⇒ e1' ->
      e2 ⇒ e2' ->
      App (Abs x e1) e2 ⇒ substitute e1' x e2'
where "i '⇒' o" := (parallel i o).
