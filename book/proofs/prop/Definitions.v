(** What the theorems about prop speak of, besides its rules. *)

From Stepbook Require Export Runs Sets prop.Rules.

Notation "e '↦*' e'" := (head_steps step e e') (at level 70).
