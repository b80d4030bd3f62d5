(* From diamonds to confluence, in Coq.
   Write each proof and end it with Qed. Keep all that is stated. *)

From Stepbook Require Import Runs.

Definition uniformly_confluent {A} (R : A -> A -> Prop) : Prop :=
  forall e a b, R e a -> R e b -> a = b \/ exists c, R a c /\ R b c.

Theorem tiling : forall A (R : A -> A -> Prop), uniformly_confluent R ->
  forall e a b, head_steps R e a -> head_steps R e b ->
  exists c, head_steps R a c /\ head_steps R b c.
Proof.
Admitted.
