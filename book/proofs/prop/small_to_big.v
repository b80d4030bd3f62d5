From Stepbook Require Import prop.Definitions prop.expansion.

(* Proves prop/small-to-big *)
Theorem small_to_big : forall e v,
  e ↦* state v -> e ⇓ v.
Proof.
  intros e v steps. remember (state v) as last eqn:ends.
  induction steps as [e | e e' last first_step _ IH].
  - (* Refl *) subst e. destruct v; [apply big_True | apply big_False].
  - (* Head *) apply expansion with e'; [exact first_step | exact (IH ends)].
Qed.
