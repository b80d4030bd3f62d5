(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export rpn.Equations.

Reserved Notation "i '↦' o" (at level 70, o at next level).

Inductive step : state -> state -> Prop :=
  | SS_Num : forall s n xs,
      At s (Cons (Num n) xs) ↦ At (Push (rational n) s) xs
  | SS_Op : forall a b s op xs q,
      apply b op a = Some q ->
      At (Push a (Push b s)) (Cons (Op op) xs) ↦ At (Push q s) xs
where "i '↦' o" := (step i o).

Reserved Notation "i '⇓' o" (at level 70, o at next level).

Inductive big : backwards -> stack -> Prop :=
  | BS_Empty :
      Start ⇓ Nil
  | BS_Num : forall xs n s,
      xs ⇓ s ->
      Snoc xs (Num n) ⇓ Push (rational n) s
  | BS_Op : forall xs op a b s q,
      xs ⇓ Push a (Push b s) ->
      apply b op a = Some q ->
      Snoc xs (Op op) ⇓ Push q s
where "i '⇓' o" := (big i o).

Reserved Notation "c '⊢' i 'Ok'" (at level 70, i at next level).

Inductive well_formed : nat -> program -> Prop :=
  | well_formed_Empty :
      1 ⊢ Empty Ok
  | well_formed_Num : forall h n xs,
      (h + 1) ⊢ xs Ok ->
      h ⊢ Cons (Num n) xs Ok
  | well_formed_Op : forall h op xs,
      (2 <=? h) = true ->
      (h - 1) ⊢ xs Ok ->
      h ⊢ Cons (Op op) xs Ok
where "c '⊢' i 'Ok'" := (well_formed c i).
