(** What the theorems about nano1 speak of, besides its rules. *)

From Stepbook Require Export Runs Sets nano1.Rules.

Notation "e '⇒*' e'" := (head_steps step e e') (at level 70).
