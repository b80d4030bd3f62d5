From Stepbook Require Import lambda.Definitions.

(* Takes apart every hypothesis that a given term steps. *)
Ltac each_step :=
  repeat match goal with
  | steps : Var _ → _ |- _ => inversion steps
  | steps : Abs _ _ → _ |- _ => inversion steps; subst; clear steps
  | steps : App _ _ → _ |- _ => inversion steps; subst; clear steps
  end.

(* Refutes lambda/diamond *)
(* [≡] is equality up to renaming. *)
Theorem no_diamond :
  ~ (forall e a b, e → a -> e → b ->
     exists a' b', (a' = a \/ a → a') /\ (b' = b \/ b → b') /\ a' ≡ b').
Proof.
  intros claim.
  pose (twice := Abs "x" (App (Var "x") (Var "x"))).
  pose (redex := App (Abs "x" (Var "x")) (Var "y")).
  destruct (claim (App twice redex) (App redex redex) (App twice (Var "y")))
    as (a' & b' & first & second & same).
  - (* Beta copies the redex. *) exact (Beta "x" (App (Var "x") (Var "x")) redex).
  - (* App-R contracts it. *) exact (App_R twice _ _ (Beta "x" (Var "x") (Var "y"))).
  - (* One step leaves a copy in the first term, and the second never has one. *)
    unfold twice, redex in *.
    destruct first as [-> | first], second as [-> | second]; each_step; discriminate same.
Qed.
