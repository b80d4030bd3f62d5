(** What the theorems about imp speak of, besides its rules. *)

From Stepbook Require Export Runs imp.Rules.

Notation "s '→*' s'" := (head_steps step s s') (at level 70).

Notation memory := (store string Z).

(** σ(x), which is 0 for a variable that was never assigned. *)
Notation lookup := (entry_or 0%Z).

(** Here a store is a list, so two that the prose calls equal may only agree. *)
Definition agree (sigma tau : memory) : Prop := forall x, lookup sigma x = lookup tau x.

Definition ends_in (c : com) (sigma sigma' : memory) : Prop :=
  exists tau, At c sigma ⇓ tau /\ agree tau sigma'.

Definition equivalent (c1 c2 : com) : Prop :=
  forall sigma sigma', ends_in c1 sigma sigma' <-> ends_in c2 sigma sigma'.

Notation "c1 '≡' c2" := (equivalent c1 c2) (at level 70).

Definition same_numbers (a1 a2 : aexp) : Prop :=
  forall sigma n, sigma ⊢ a1 ⇓ n <-> sigma ⊢ a2 ⇓ n.

Definition same_truth (b1 b2 : bexp) : Prop :=
  forall sigma v, b_eval sigma b1 v <-> b_eval sigma b2 v.
