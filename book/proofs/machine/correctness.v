From Stepbook Require Import machine.Definitions machine.evaluates machine.functionality.
From Stepbook Require rewrite.Rules rewrite.correctness.

(* Proves machine/correctness *)
Theorem correctness {Alg : Algebra} : forall e B,
  Stacks (Cons (Term e) Nil) Nil →* Stacks Nil B <-> B = Cons (eval e) Nil.
Proof.
  intros e B. pose proof (evaluates e Nil Nil) as good_run. split.
  - (* From left to right *) intros run. exact (proj2 (functionality _) _ _ run good_run).
  - (* From right to left *) intros ->. exact good_run.
Qed.

(* Proves machine/correctness#rewriting *)
Corollary agrees_with_rewriting {Alg : Algebra} : forall e v,
  head_steps rewrite.Rules.step e (Val v) <->
  Stacks (Cons (Term e) Nil) Nil →* Stacks Nil (Cons v Nil).
Proof.
  (* Each side says that E(e) = v. *)
  intros e v. rewrite (rewrite.correctness.correctness e v), correctness.
  split; congruence.
Qed.
