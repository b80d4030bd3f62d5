From Stepbook Require Import lambda.Renaming.

(* Proves lambda/free-variables#substitution *)
(* So the set is (FV e \ {x}) ∪ FV a if x is free in e, and FV e if it is not. *)
Lemma free_after_substitution : forall e x a z,
  In z (free_variables (substitute e x a)) <->
  (In z (free_variables e) /\ z <> x) \/ (In x (free_variables e) /\ In z (free_variables a)).
Proof.
  intros e x a z.
  induction e as [e d same | y | y e new IH | e1 e2 IH1 IH2]
    using (induction_avoiding (x :: free_variables a)).
  - (* Renaming changes neither side. *)
    rewrite !free_occurs, substitution_only_copies in *. rewrite <- same. assumption.
  - (* A variable *)
    rewrite substitute_Var. destruct (equal_spec y x); rewrite !free_Var; intuition congruence.
  - (* A function, whose binder is neither x nor free in a *)
    apply not_in_cons in new as [not_x not_in_a].
    rewrite substitute_Abs, !free_Abs, IH by assumption. intuition congruence.
  - (* An application *) rewrite substitute_App, !free_App, IH1, IH2. tauto.
Qed.

(* Proves lambda/free-variables *)
Theorem no_new_free_variables : forall e e',
  e → e' -> forall z, In z (free_variables e') -> In z (free_variables e).
Proof.
  induction 1 as [x e1 e2 | e1 e2 e1' _ IH | e1 e2 e2' _ IH | x e e' _ IH]; intros z.
  - (* Beta *) rewrite free_after_substitution, free_App, free_Abs. tauto.
  - (* App-L *) rewrite !free_App. intuition.
  - (* App-R *) rewrite !free_App. intuition.
  - (* Abs *) rewrite !free_Abs. intuition.
Qed.
