(** What the theorems about arith speak of, besides its rules. *)

From Stepbook Require Export Runs Sets arith.Rules.

Notation "t '→*' t'" := (head_steps step t t') (at level 70).
