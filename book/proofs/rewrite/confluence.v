From Stepbook Require Import rewrite.Definitions rewrite.correctness.

(* Proves rewrite/confluence *)
Theorem uniform_confluence {Alg : Algebra} : forall e a b,
  e → a -> e → b -> a <> b -> exists c, a → c /\ b → c.
Proof.
  induction e as [v | f e1 IH1 e2 IH2]; intros a b to_a to_b differ.
  { (* A value does not step. *) inversion to_a. }
  inversion to_a as [| ? ? ? a1 to_a1 | ? ? ? a2 to_a2]; subst;
    inversion to_b as [| ? ? ? b1 to_b1 | ? ? ? b2 to_b2]; subst.
  - (* Both are R-Op, so a = b *) contradiction.
  - (* R-Op and R-Left, but a value does not step *) inversion to_b1.
  - (* R-Op and R-Right, likewise *) inversion to_b2.
  - (* R-Left and R-Op, likewise *) inversion to_a1.
  - (* Both are R-Left *)
    destruct (IH1 a1 b1 to_a1 to_b1) as (c1 & from_a & from_b); [congruence |].
    exists (App f c1 e2). auto using R_Left.
  - (* R-Left and R-Right *) exists (App f a1 b2). auto using R_Left, R_Right.
  - (* R-Right and R-Op, but a value does not step *) inversion to_a2.
  - (* R-Right and R-Left *) exists (App f b1 a2). auto using R_Left, R_Right.
  - (* Both are R-Right *)
    destruct (IH2 a2 b2 to_a2 to_b2) as (c2 & from_a & from_b); [congruence |].
    exists (App f e1 c2). auto using R_Right.
Qed.

(* Proves rewrite/confluence#paths-meet *)
Corollary paths_meet {Alg : Algebra} : forall e a b,
  e →* a -> e →* b -> exists c, a →* c /\ b →* c.
Proof.
  intros e a b to_a to_b. exists (Val (eval e)). split; apply no_wrong_turn; assumption.
Qed.
