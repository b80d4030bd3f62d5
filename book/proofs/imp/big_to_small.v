From Stepbook Require Import imp.Inversion.

(** Lifting, for any rule that turns a step of a part into a step of the whole, and then going on. *)
Lemma lift_then {A B} {R : A -> A -> Prop} {Q : B -> B -> Prop} (plug : A -> B) {a a' b} :
  head_steps R a a' -> (forall a a', R a a' -> Q (plug a) (plug a')) ->
  head_steps Q (plug a') b -> head_steps Q (plug a) b.
Proof.
  intros run rule rest. induction run.
  - (* Refl *) exact rest.
  - (* Head *) eapply Head; eauto.
Qed.

Ltac lift run plug := apply (lift_then plug run); [eauto with imp |].
Ltac step_by rule := eapply Head; [apply rule; reflexivity |].

(* Proves imp/big-to-small#lifting *)
Lemma lifting : forall c1 sigma c1' sigma' c2,
  At c1 sigma →* At c1' sigma' -> At (Seq c1 c2) sigma →* At (Seq c1' c2) sigma'.
Proof.
  intros c1 sigma c1' sigma' c2 run.
  apply (lift_then (fun s => let (c, tau) := s : state in At (Seq c c2) tau) run); [| apply Refl].
  intros [c tau] [c' tau']. apply Seq_Step.
Qed.

Lemma expression_runs sigma a n : sigma ⊢ a ⇓ n -> head_steps (a_step sigma) a (Num n).
Proof.
  induction 1 as [| | ? a1 a2 n1 n2 n _ left _ right | ? a1 a2 n1 n2 n _ left _ right
                  | ? a1 a2 n1 n2 n _ left _ right]; subst.
  - (* V-Num *) apply Refl.
  - (* V-Var *) step_by a_step_Var. apply Refl.
  - (* V-Add *) lift left (fun a => Add a a2). lift right (Add (Num n1)). step_by a_step_Add. apply Refl.
  - (* V-Sub *) lift left (fun a => Sub a a2). lift right (Sub (Num n1)). step_by a_step_Sub. apply Refl.
  - (* V-Mul *) lift left (fun a => Mul a a2). lift right (Mul (Num n1)). step_by a_step_Mul. apply Refl.
Qed.

Lemma test_runs sigma b v : b_eval sigma b v -> head_steps (b_step sigma) b v.
Proof.
  induction 1 as [| | ? a1 op a2 n1 n2 v left%expression_runs right%expression_runs
                  | ? b _ run | ? b _ run | ? b1 b2 v _ left _ right | ? b1 b2 _ left]; subst.
  - (* T-True *) apply Refl.
  - (* T-False *) apply Refl.
  - (* T-Compare *)
    lift left (fun a => Compare a op a2). lift right (Compare (Num n1) op).
    step_by b_step_Compare. apply Refl.
  - (* T-NotTrue *) lift run Not. step_by Not_True. apply Refl.
  - (* T-NotFalse *) lift run Not. step_by Not_False. apply Refl.
  - (* T-AndTrue *) lift left (fun b => And b b2). step_by And_True. exact right.
  - (* T-AndFalse *) lift left (fun b => And b b2). step_by And_False. apply Refl.
Qed.

(* Proves imp/big-to-small#expressions *)
Lemma expressions_run : forall sigma,
  (forall a n, sigma ⊢ a ⇓ n -> head_steps (a_step sigma) a (Num n)) /\
  (forall b v, b_eval sigma b v -> head_steps (b_step sigma) b v).
Proof. split; auto using expression_runs, test_runs. Qed.

(* Proves imp/big-to-small *)
Theorem big_to_small : forall s sigma',
  s ⇓ sigma' -> s →* At Skip sigma'.
Proof.
  induction 1 as [sigma | x a sigma n value%expression_runs
                  | c1 c2 sigma sigma1 sigma' _ first _ second
                  | b c1 c2 sigma sigma' test%test_runs _ branch
                  | b c1 c2 sigma sigma' test%test_runs _ branch
                  | b c sigma test%test_runs
                  | b c sigma sigma1 sigma' test%test_runs _ body _ laps].
  - (* B-Skip *) apply Refl.
  - (* B-Assign *) lift value (fun a => At (Assign x a) sigma). step_by step_Assign. apply Refl.
  - (* B-Seq *) eapply head_steps_trans; [apply lifting, first |]. step_by Seq_Skip. exact second.
  - (* B-IfTrue *) lift test (fun b => At (If b c1 c2) sigma). step_by If_True. exact branch.
  - (* B-IfFalse *) lift test (fun b => At (If b c1 c2) sigma). step_by If_False. exact branch.
  - (* B-WhileFalse *)
    step_by step_While. lift test (fun b' => At (If b' (Seq c (While b c)) Skip) sigma).
    step_by If_False. apply Refl.
  - (* B-WhileTrue *)
    step_by step_While. lift test (fun b' => At (If b' (Seq c (While b c)) Skip) sigma).
    step_by If_True. eapply head_steps_trans; [apply lifting, body |]. step_by Seq_Skip. exact laps.
Qed.
