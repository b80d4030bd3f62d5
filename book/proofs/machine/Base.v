(** The machine evaluates the expressions of rewrite, over any algebra. *)

From Stepbook Require Export rewrite.Equations.
