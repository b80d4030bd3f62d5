(** What the theorems about nano1 speak of, besides its rules. *)

From Stepbook Require Export Runs Sets nano1.Rules.

Notation "e '⇒*' e'" := (head_steps step e e') (at level 70).

(** [e] evaluates to [e'], which need not be a value. *)
Definition evaluates (e e' : expr) : Prop := e ⇒* e' /\ normal_form step e'.

Notation "e '⇝' e'" := (evaluates e e') (at level 70).

Definition closed (e : expr) : Prop := forall x, ~ In x (free_variables e).
