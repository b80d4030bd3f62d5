From Stepbook Require Import expr.Definitions.

(* Proves expr/concatenation *)
Lemma concatenation : forall gamma e e1 e2,
  gamma ⊢ e →* e1 -> gamma ⊢ e1 →* e2 -> gamma ⊢ e →* e2.
Proof.
  intros gamma e e1 e2 first second.
  induction second as [e1 | e1 e' e2 _ IH last_step].
  - (* Refl *) exact first.
  - (* Tail *) apply Tail with e'; [exact (IH first) | exact last_step].
Qed.
