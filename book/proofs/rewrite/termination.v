From Stepbook Require Import rewrite.Definitions.

Lemma weight_falls {Alg : Algebra} e e' : e → e' -> sigma e > sigma e'.
Proof.
  induction 1 as [f v1 v2 | f e1 e2 e1' _ IH | f e1 e2 e2' _ IH]; simpl.
  - (* R-Op: from 4 to 1 *) lia.
  - (* R-Left *) lia.
  - (* R-Right *) lia.
Qed.

(* Proves rewrite/termination *)
Fact termination {Alg : Algebra} :
  (forall e e', e → e' -> sigma e > sigma e') /\
  (forall e, ~ diverges step e).
Proof. split; [| apply (shrinking_ends step sigma)]; exact weight_falls. Qed.
