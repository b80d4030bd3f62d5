(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export nano2.Functions.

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
  | App_L : forall e1 e2 e1',
      e1 ⇒ e1' ->
      App e1 e2 ⇒ App e1' e2
  | step_App : forall x e e2,
      App (Abs x e) e2 ⇒ substitute e x e2
where "i '⇒' o" := (step i o).

Reserved Notation "c '⊢' i ':' o" (at level 70, i at next level, o at next level).

Inductive typing : context -> annotated -> type -> Prop :=
  | T_Num : forall gamma n,
      gamma ⊢ Annotated_Num n : Nat
  | T_Var : forall gamma x tau,
      get gamma x = Some tau ->
      gamma ⊢ Annotated_Var x : tau
  | T_Add : forall gamma e1 e2,
      gamma ⊢ e1 : Nat ->
      gamma ⊢ e2 : Nat ->
      gamma ⊢ Annotated_Add e1 e2 : Nat
  | T_Let : forall gamma x e1 e2 tau1 tau2,
      gamma ⊢ e1 : tau1 ->
      Bind gamma x tau1 ⊢ e2 : tau2 ->
      gamma ⊢ Annotated_Let x e1 e2 : tau2
  | T_Abs : forall gamma x e tau1 tau2,
      Bind gamma x tau1 ⊢ e : tau2 ->
      gamma ⊢ Annotated_Abs x e tau1 : Fun tau1 tau2
  | T_App : forall gamma e1 e2 tau1 tau2,
      gamma ⊢ e1 : Fun tau1 tau2 ->
      gamma ⊢ e2 : tau1 ->
      gamma ⊢ Annotated_App e1 e2 : tau2
where "c '⊢' i ':' o" := (typing c i o).
