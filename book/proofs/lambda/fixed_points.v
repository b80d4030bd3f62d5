From Stepbook Require Import lambda.Simulation.

(* Proves lambda/fixed-points *)
(* Y f takes two steps, and f (Y f) takes one. [≡] is equality up to renaming. *)
Theorem fixed_point : forall f, exists between a b,
  App y_combinator f → between /\ between → a /\ App f (App y_combinator f) → b /\ a ≡ b.
Proof.
  intros f.
  (* W is λx. f (x x), where x is not free in f. In a nameless form it needs no name. *)
  pose (w := Lam (Ap (rename deeper ⟦f⟧) (Ap (Ref (Index 0)) (Ref (Index 0))))).
  destruct (beta_is_step (App y_combinator f) (Ap w w)) as (ww & first & is_ww).
  { (* Y f → W W *) exact (Beta_Call _ ⟦f⟧). }
  destruct (beta_is_step ww (Ap ⟦f⟧ (Ap w w))) as (a & second & is_fww).
  { (* W W → f (W W) *) rewrite is_ww, <- (unused_parameter w ⟦f⟧). exact (Beta_Call _ w). }
  exists ww, a, (App f ww). repeat split; [exact first | exact second | apply App_R, first |].
  simpl. congruence.
Qed.
