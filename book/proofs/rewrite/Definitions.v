(** What the theorems about rewrite speak of, besides its rules. *)

From Stepbook Require Export Runs Sets rewrite.Rules.

Notation "e '→*' e'" := (head_steps step e e') (at level 70).
