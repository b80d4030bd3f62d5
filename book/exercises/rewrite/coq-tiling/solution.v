From Stepbook Require Import Runs.

Definition uniformly_confluent {A} (R : A -> A -> Prop) : Prop :=
  forall e a b, R e a -> R e b -> a = b \/ exists c, R a c /\ R b c.

Lemma strip A (R : A -> A -> Prop) : uniformly_confluent R ->
  forall e b, head_steps R e b ->
  forall a, R e a -> exists c, head_steps R a c /\ head_steps R b c.
Proof.
  intros diamond e b run. induction run as [e | e next b first rest IH]; intros a to_a.
  - exists a. auto using Refl, one_step.
  - destruct (diamond e a next to_a first) as [-> | (d & from_a & from_next)].
    + exists b. auto using Refl.
    + destruct (IH d from_next) as (c & from_d & from_b). exists c. eauto using Head.
Qed.

Theorem tiling : forall A (R : A -> A -> Prop), uniformly_confluent R ->
  forall e a b, head_steps R e a -> head_steps R e b ->
  exists c, head_steps R a c /\ head_steps R b c.
Proof.
  intros A R diamond e a b run. revert b.
  induction run as [e | e next a first _ IH]; intros b to_b.
  - exists b. auto using Refl.
  - destruct (strip A R diamond e b to_b next first) as (d & from_next & from_b).
    destruct (IH d from_next) as (c & from_a & from_d).
    exists c. split; [exact from_a | exact (head_steps_trans R b d c from_b from_d)].
Qed.
