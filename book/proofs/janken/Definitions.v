(** What the theorems about janken speak of, besides its rules. *)

From Stepbook Require Export Runs Sets janken.Rules.

Notation "table '⊢' e '↦*' e'" := (head_steps (step table) e e')
  (at level 70, e at next level, e' at next level).
