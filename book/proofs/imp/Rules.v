(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export imp.Equations.

Reserved Notation "c '⊢' i '→' o" (at level 70, i at next level, o at next level).

Inductive a_step : store string Z -> aexp -> aexp -> Prop :=
  | a_step_Var : forall sigma x n,
      n = entry_or 0%Z sigma x ->
      sigma ⊢ Var x → Num n
  | Add_L : forall sigma a1 a2 a1',
      sigma ⊢ a1 → a1' ->
      sigma ⊢ Add a1 a2 → Add a1' a2
  | Add_R : forall sigma n1 a2 a2',
      sigma ⊢ a2 → a2' ->
      sigma ⊢ Add (Num n1) a2 → Add (Num n1) a2'
  | a_step_Add : forall sigma n1 n2 n,
      n = (n1 + n2)%Z ->
      sigma ⊢ Add (Num n1) (Num n2) → Num n
  | Sub_L : forall sigma a1 a2 a1',
      sigma ⊢ a1 → a1' ->
      sigma ⊢ Sub a1 a2 → Sub a1' a2
  | Sub_R : forall sigma n1 a2 a2',
      sigma ⊢ a2 → a2' ->
      sigma ⊢ Sub (Num n1) a2 → Sub (Num n1) a2'
  | a_step_Sub : forall sigma n1 n2 n,
      n = (n1 - n2)%Z ->
      sigma ⊢ Sub (Num n1) (Num n2) → Num n
  | Mul_L : forall sigma a1 a2 a1',
      sigma ⊢ a1 → a1' ->
      sigma ⊢ Mul a1 a2 → Mul a1' a2
  | Mul_R : forall sigma n1 a2 a2',
      sigma ⊢ a2 → a2' ->
      sigma ⊢ Mul (Num n1) a2 → Mul (Num n1) a2'
  | a_step_Mul : forall sigma n1 n2 n,
      n = (n1 * n2)%Z ->
      sigma ⊢ Mul (Num n1) (Num n2) → Num n
where "c '⊢' i '→' o" := (a_step c i o).

Inductive b_step : store string Z -> bexp -> bexp -> Prop :=
  | Compare_L : forall sigma a1 op a2 a1',
      sigma ⊢ a1 → a1' ->
      b_step sigma (Compare a1 op a2) (Compare a1' op a2)
  | Compare_R : forall sigma n1 op a2 a2',
      sigma ⊢ a2 → a2' ->
      b_step sigma (Compare (Num n1) op a2) (Compare (Num n1) op a2')
  | b_step_Compare : forall sigma n1 op n2 b,
      b = truth op n1 n2 ->
      b_step sigma (Compare (Num n1) op (Num n2)) b
  | Not_Step : forall sigma b b',
      b_step sigma b b' ->
      b_step sigma (Not b) (Not b')
  | Not_True : forall sigma,
      b_step sigma (Not True_) False_
  | Not_False : forall sigma,
      b_step sigma (Not False_) True_
  | And_Step : forall sigma b1 b2 b1',
      b_step sigma b1 b1' ->
      b_step sigma (And b1 b2) (And b1' b2)
  | And_True : forall sigma b2,
      b_step sigma (And True_ b2) b2
  | And_False : forall sigma b2,
      b_step sigma (And False_ b2) False_.

Reserved Notation "i '→' o" (at level 70, o at next level).

Inductive step : state -> state -> Prop :=
  | Assign_Step : forall x a sigma a',
      sigma ⊢ a → a' ->
      At (Assign x a) sigma → At (Assign x a') sigma
  | step_Assign : forall x n sigma,
      At (Assign x (Num n)) sigma → At Skip (update sigma x n)
  | Seq_Step : forall c1 c2 sigma c1' sigma',
      At c1 sigma → At c1' sigma' ->
      At (Seq c1 c2) sigma → At (Seq c1' c2) sigma'
  | Seq_Skip : forall c2 sigma,
      At (Seq Skip c2) sigma → At c2 sigma
  | If_Step : forall b c1 c2 sigma b',
      b_step sigma b b' ->
      At (If b c1 c2) sigma → At (If b' c1 c2) sigma
  | If_True : forall c1 c2 sigma,
      At (If True_ c1 c2) sigma → At c1 sigma
  | If_False : forall c1 c2 sigma,
      At (If False_ c1 c2) sigma → At c2 sigma
  | step_While : forall b c sigma,
      At (While b c) sigma → At (If b (Seq c (While b c)) Skip) sigma
where "i '→' o" := (step i o).

Reserved Notation "c '⊢' i '⇓' o" (at level 70, i at next level, o at next level).

Inductive a_eval : store string Z -> aexp -> Z -> Prop :=
  | V_Num : forall sigma n,
      sigma ⊢ Num n ⇓ n
  | V_Var : forall sigma x n,
      n = entry_or 0%Z sigma x ->
      sigma ⊢ Var x ⇓ n
  | V_Add : forall sigma a1 a2 n1 n2 n,
      sigma ⊢ a1 ⇓ n1 ->
      sigma ⊢ a2 ⇓ n2 ->
      n = (n1 + n2)%Z ->
      sigma ⊢ Add a1 a2 ⇓ n
  | V_Sub : forall sigma a1 a2 n1 n2 n,
      sigma ⊢ a1 ⇓ n1 ->
      sigma ⊢ a2 ⇓ n2 ->
      n = (n1 - n2)%Z ->
      sigma ⊢ Sub a1 a2 ⇓ n
  | V_Mul : forall sigma a1 a2 n1 n2 n,
      sigma ⊢ a1 ⇓ n1 ->
      sigma ⊢ a2 ⇓ n2 ->
      n = (n1 * n2)%Z ->
      sigma ⊢ Mul a1 a2 ⇓ n
where "c '⊢' i '⇓' o" := (a_eval c i o).

Inductive b_eval : store string Z -> bexp -> bexp -> Prop :=
  | T_True : forall sigma,
      b_eval sigma True_ True_
  | T_False : forall sigma,
      b_eval sigma False_ False_
  | T_Compare : forall sigma a1 op a2 n1 n2 b,
      sigma ⊢ a1 ⇓ n1 ->
      sigma ⊢ a2 ⇓ n2 ->
      b = truth op n1 n2 ->
      b_eval sigma (Compare a1 op a2) b
  | T_NotTrue : forall sigma b,
      b_eval sigma b True_ ->
      b_eval sigma (Not b) False_
  | T_NotFalse : forall sigma b,
      b_eval sigma b False_ ->
      b_eval sigma (Not b) True_
  | T_AndTrue : forall sigma b1 b2 b,
      b_eval sigma b1 True_ ->
      b_eval sigma b2 b ->
      b_eval sigma (And b1 b2) b
  | T_AndFalse : forall sigma b1 b2,
      b_eval sigma b1 False_ ->
      b_eval sigma (And b1 b2) False_.

Reserved Notation "i '⇓' o" (at level 70, o at next level).

Inductive big : state -> store string Z -> Prop :=
  | B_Skip : forall sigma,
      At Skip sigma ⇓ sigma
  | B_Assign : forall x a sigma n,
      sigma ⊢ a ⇓ n ->
      At (Assign x a) sigma ⇓ update sigma x n
  | B_Seq : forall c1 c2 sigma sigma1 sigma',
      At c1 sigma ⇓ sigma1 ->
      At c2 sigma1 ⇓ sigma' ->
      At (Seq c1 c2) sigma ⇓ sigma'
  | B_IfTrue : forall b c1 c2 sigma sigma',
      b_eval sigma b True_ ->
      At c1 sigma ⇓ sigma' ->
      At (If b c1 c2) sigma ⇓ sigma'
  | B_IfFalse : forall b c1 c2 sigma sigma',
      b_eval sigma b False_ ->
      At c2 sigma ⇓ sigma' ->
      At (If b c1 c2) sigma ⇓ sigma'
  | B_WhileFalse : forall b c sigma,
      b_eval sigma b False_ ->
      At (While b c) sigma ⇓ sigma
  | B_WhileTrue : forall b c sigma sigma1 sigma',
      b_eval sigma b True_ ->
      At c sigma ⇓ sigma1 ->
      At (While b c) sigma1 ⇓ sigma' ->
      At (While b c) sigma ⇓ sigma'
where "i '⇓' o" := (big i o).
