(** What the theorems about bool speak of, besides its rules. *)

From Stepbook Require Export Runs Sets bool.Rules.

Notation "t '→*' t'" := (head_steps step t t') (at level 70).
