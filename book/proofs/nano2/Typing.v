(** The exported typing rules are about terms with a guess at the type of each parameter.
    Here they are for [has_type], as the book uses them: forward, by inversion, and by
    induction on the derivation. *)

From Stepbook Require Export nano2.Definitions.

Lemma by_T_Num gamma n : has_type gamma (Num n) Nat.
Proof. exists (Annotated_Num n). auto using T_Num. Qed.

Lemma by_T_Var gamma x tau : get gamma x = Some tau -> has_type gamma (Var x) tau.
Proof. exists (Annotated_Var x). auto using T_Var. Qed.

Lemma by_T_Add gamma e1 e2 :
  has_type gamma e1 Nat -> has_type gamma e2 Nat -> has_type gamma (Add e1 e2) Nat.
Proof.
  intros (a1 & <- & ?) (a2 & <- & ?). exists (Annotated_Add a1 a2). auto using T_Add.
Qed.

Lemma by_T_Let gamma x e1 e2 tau1 tau2 :
  has_type gamma e1 tau1 -> has_type (Bind gamma x tau1) e2 tau2 ->
  has_type gamma (Let x e1 e2) tau2.
Proof.
  intros (a1 & <- & ?) (a2 & <- & ?). exists (Annotated_Let x a1 a2). eauto using T_Let.
Qed.

Lemma by_T_Abs gamma x e tau1 tau2 :
  has_type (Bind gamma x tau1) e tau2 -> has_type gamma (Abs x e) (Fun tau1 tau2).
Proof. intros (a & <- & ?). exists (Annotated_Abs x a tau1). auto using T_Abs. Qed.

Lemma by_T_App gamma e1 e2 tau1 tau2 :
  has_type gamma e1 (Fun tau1 tau2) -> has_type gamma e2 tau1 ->
  has_type gamma (App e1 e2) tau2.
Proof.
  intros (a1 & <- & ?) (a2 & <- & ?). exists (Annotated_App a1 a2). eauto using T_App.
Qed.

Lemma erased gamma guessed tau :
  gamma ⊢ guessed : tau -> has_type gamma (erase guessed) tau.
Proof. exists guessed. auto. Qed.

(** Each form of term has one typing rule, so its premises must hold. *)
Lemma invert {gamma e tau} :
  has_type gamma e tau ->
  match e with
  | Num n => tau = Nat
  | Var x => get gamma x = Some tau
  | Add e1 e2 => tau = Nat /\ has_type gamma e1 Nat /\ has_type gamma e2 Nat
  | Let x e1 e2 =>
      exists tau1, has_type gamma e1 tau1 /\ has_type (Bind gamma x tau1) e2 tau
  | Abs x e =>
      exists tau1 tau2, tau = Fun tau1 tau2 /\ has_type (Bind gamma x tau1) e tau2
  | App e1 e2 => exists tau1, has_type gamma e1 (Fun tau1 tau) /\ has_type gamma e2 tau1
  end.
Proof. intros (guessed & <- & typed). destruct typed; simpl; eauto 6 using erased. Qed.

Lemma typing_induction (P : context -> expr -> type -> Prop) :
  (forall gamma n, P gamma (Num n) Nat) ->
  (forall gamma x tau, get gamma x = Some tau -> P gamma (Var x) tau) ->
  (forall gamma e1 e2,
     has_type gamma e1 Nat -> P gamma e1 Nat ->
     has_type gamma e2 Nat -> P gamma e2 Nat ->
     P gamma (Add e1 e2) Nat) ->
  (forall gamma x e1 e2 tau1 tau2,
     has_type gamma e1 tau1 -> P gamma e1 tau1 ->
     has_type (Bind gamma x tau1) e2 tau2 -> P (Bind gamma x tau1) e2 tau2 ->
     P gamma (Let x e1 e2) tau2) ->
  (forall gamma x e tau1 tau2,
     has_type (Bind gamma x tau1) e tau2 -> P (Bind gamma x tau1) e tau2 ->
     P gamma (Abs x e) (Fun tau1 tau2)) ->
  (forall gamma e1 e2 tau1 tau2,
     has_type gamma e1 (Fun tau1 tau2) -> P gamma e1 (Fun tau1 tau2) ->
     has_type gamma e2 tau1 -> P gamma e2 tau1 ->
     P gamma (App e1 e2) tau2) ->
  forall gamma e tau, has_type gamma e tau -> P gamma e tau.
Proof.
  intros ? ? ? ? ? ? gamma e tau (guessed & <- & typed).
  induction typed; simpl; eauto using erased.
Qed.
