From Stepbook Require Import lambda.Definitions.
From Stepbook Require lambda.Rules_applicative_order.

Notation applicative := Rules_applicative_order.step.

(* Takes apart every hypothesis that a given term steps. *)
Ltac each_step :=
  repeat match goal with
  | steps : applicative (Var _) _ |- _ => inversion steps
  | steps : applicative (Abs _ _) _ |- _ => inversion steps; subst; clear steps
  | steps : applicative (App _ _) _ |- _ => inversion steps; subst; clear steps
  end.

(* Refutes lambda/applicative-order *)
(* [≡] is equality up to renaming. *)
Theorem applicative_order_misses_a_normal_form :
  ~ (forall e nf, e →* nf -> is_normal_form nf = true ->
     exists d, head_steps Rules_applicative_order.step e d /\ d ≡ nf).
Proof.
  intros claim.
  pose (twice := Abs "x" (App (Var "x") (Var "x"))). pose (omega := App twice twice).
  pose (e := App (Abs "x" (Var "y")) omega).
  destruct (claim e (Var "y")) as (d & run & same).
  - (* Beta discards Ω. *) exact (one_step _ _ _ (Beta "x" (Var "y") omega)).
  - reflexivity.
  - (* Ω is not normal, so the only step is inside it, and leads back to e. *)
    assert (loops : forall e', applicative e e' -> e' = e).
    { unfold e, omega, twice. intros e' steps. each_step; easy. }
    assert (stays : forall a b, head_steps applicative a b -> a = e -> b = e).
    { induction 1; intros; subst; auto. }
    rewrite (stays e d run eq_refl) in same. discriminate same.
Qed.
