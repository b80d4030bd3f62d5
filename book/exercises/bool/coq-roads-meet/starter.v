(* The roads meet again, in Coq.
   Write each proof and end it with Qed. Keep all that is stated. *)

From Stepbook Require Import Runs bool.Rules_eager_then.

Notation "t '→*' t'" := (head_steps step t t') (at level 70).

Theorem roads_meet : forall t u u',
  t →* u -> t →* u' -> normal_form step u -> normal_form step u' -> u = u'.
Proof.
Admitted.
