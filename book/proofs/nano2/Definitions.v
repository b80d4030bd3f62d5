(** What the theorems about nano2 speak of, besides its rules. *)

From Stepbook Require Export Runs Sets nano2.Rules.

Notation "e '⇒*' e'" := (head_steps step e e') (at level 70).

(** The book's Γ ⊢ e : τ. The rules derive it for some guess at the type of each parameter. *)
Definition has_type (gamma : context) (e : expr) (tau : type) : Prop :=
  exists guessed, erase guessed = e /\ gamma ⊢ guessed : tau.

(** [e] evaluates to [e'], which need not be a value. *)
Definition evaluates (e e' : expr) : Prop := e ⇒* e' /\ normal_form step e'.

Notation "e '⇝' e'" := (evaluates e e') (at level 70).

Definition closed (e : expr) : Prop := forall x, ~ In x (free_variables e).
