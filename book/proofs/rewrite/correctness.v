From Stepbook Require Import rewrite.Definitions.
From Stepbook Require Import rewrite.steps_preserve_eval rewrite.reaches_value.

(* Proves rewrite/correctness *)
Theorem correctness {Alg : Algebra} : forall e v,
  e →* Val v <-> eval e = v.
Proof.
  intros e v. split.
  - (* From left to right *) exact (steps_preserve_eval e (Val v)).
  - (* From right to left *) intros <-. apply reaches_value.
Qed.

(* Proves rewrite/correctness#no-wrong-turn *)
Corollary no_wrong_turn {Alg : Algebra} : forall e e',
  e →* e' -> e' →* Val (eval e).
Proof.
  intros e e' steps. rewrite (steps_preserve_eval e e' steps). apply reaches_value.
Qed.
