(** What the theorems about rpn speak of, besides its rules. *)

From Stepbook Require Export Runs Sets rpn.Rules.

Notation "s '↦*' s'" := (head_steps step s s') (at level 70).
