(** What the theorems about expr speak of, besides its rules. *)

From Stepbook Require Export Runs Sets expr.Rules.

Notation "gamma '⊢' e '→*' e'" := (tail_steps (step gamma) e e')
  (at level 70, e at next level, e' at next level).
