(** What the theorems about machine speak of, besides its rules. *)

From Stepbook Require Export Runs Sets machine.Rules.

Notation "s '→*' s'" := (head_steps step s s') (at level 70).
