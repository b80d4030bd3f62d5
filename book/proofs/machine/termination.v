From Stepbook Require Import machine.Definitions.

Lemma weight_falls {Alg : Algebra} A B A' B' :
  Stacks A B → Stacks A' B' -> tau A > tau A'.
Proof.
  intros steps. inversion steps; subst; simpl.
  - (* M-Value *) lia.
  - (* M-Unfold *) lia.
  - (* M-Apply *) lia.
Qed.

(* Proves machine/termination *)
Fact termination {Alg : Algebra} :
  (forall A B A' B', Stacks A B → Stacks A' B' -> tau A > tau A') /\
  (forall s, ~ diverges step s).
Proof.
  split; [exact weight_falls |].
  apply (shrinking_ends step (fun '(Stacks A _) => tau A)).
  intros [A B] [A' B']. apply weight_falls.
Qed.
