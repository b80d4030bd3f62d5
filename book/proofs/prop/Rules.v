(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export prop.Equations.

Reserved Notation "i '↦' o" (at level 70, o at next level).

Inductive step : formula -> formula -> Prop :=
  | SOS_Not1 : forall e e',
      e ↦ e' ->
      Not e ↦ Not e'
  | SOS_Not2 :
      Not Top ↦ Bottom
  | SOS_Not3 :
      Not Bottom ↦ Top
  | SOS_And1 : forall e1 e2 e1',
      e1 ↦ e1' ->
      And e1 e2 ↦ And e1' e2
  | SOS_And2 : forall e2,
      And Top e2 ↦ e2
  | SOS_And3 : forall e2,
      And Bottom e2 ↦ Bottom
where "i '↦' o" := (step i o).

Reserved Notation "i '⇓' o" (at level 70, o at next level).

Inductive big : formula -> truth -> Prop :=
  | big_True :
      Top ⇓ True_
  | big_False :
      Bottom ⇓ False_
  | Not1 : forall e,
      e ⇓ True_ ->
      Not e ⇓ False_
  | Not2 : forall e,
      e ⇓ False_ ->
      Not e ⇓ True_
  | And1 : forall e1 e2,
      e1 ⇓ False_ ->
      And e1 e2 ⇓ False_
  | And2 : forall e1 e2 v,
      e1 ⇓ True_ ->
      e2 ⇓ v ->
      And e1 e2 ⇓ v
where "i '⇓' o" := (big i o).

Reserved Notation "c '⊢' i 'Ok'" (at level 70, i at next level).

Inductive scoped : set string -> formula -> Prop :=
  | LookupEnv : forall gamma x,
      contains gamma x = true ->
      gamma ⊢ Var x Ok
  | scoped_Exists : forall gamma x e,
      union gamma (only x) ⊢ e Ok ->
      gamma ⊢ Exists x e Ok
  | scoped_Forall : forall gamma x e,
      union gamma (only x) ⊢ e Ok ->
      gamma ⊢ Forall x e Ok
  | scoped_Not : forall gamma e,
      gamma ⊢ e Ok ->
      gamma ⊢ Not e Ok
  | scoped_And : forall gamma e1 e2,
      gamma ⊢ e1 Ok ->
      gamma ⊢ e2 Ok ->
      gamma ⊢ And e1 e2 Ok
  | scoped_Top : forall gamma,
      gamma ⊢ Top Ok
  | scoped_Bottom : forall gamma,
      gamma ⊢ Bottom Ok
where "c '⊢' i 'Ok'" := (scoped c i).
