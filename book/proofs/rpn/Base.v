(** The compiler's source language is expr. *)

From Stepbook Require Export expr.Equations.
