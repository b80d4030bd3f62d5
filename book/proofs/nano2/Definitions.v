(** What the theorems about nano2 speak of, besides its rules. *)

From Stepbook Require Export Runs Sets nano2.Rules.

Notation "e '⇒*' e'" := (head_steps step e e') (at level 70).

(** The book's Γ ⊢ e : τ. The rules derive it for some guess at the type of each parameter. *)
Definition has_type (gamma : context) (e : expr) (tau : type) : Prop :=
  exists guessed, erase guessed = e /\ gamma ⊢ guessed : tau.
