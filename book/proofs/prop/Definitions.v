(** What the theorems about prop speak of, besides its rules. *)

From Stepbook Require Export Runs Sets prop.Rules.

Notation "e '↦*' e'" := (head_steps step e e') (at level 70).

(** The final state for a truth value, which the book writes σ_v. *)
Definition state (v : truth) : formula :=
  match v with
  | True_ => Top
  | False_ => Bottom
  end.

(** The formula has no variables or quantifiers. *)
Fixpoint variable_free (e : formula) : Prop :=
  match e with
  | Top | Bottom => True
  | Not e1 => variable_free e1
  | And e1 e2 => variable_free e1 /\ variable_free e2
  | Var _ | Exists _ _ | Forall _ _ => False
  end.
