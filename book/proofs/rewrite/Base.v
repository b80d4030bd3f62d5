(** Some values, some operations, and what the operations mean. The rules are about any of these. *)

From Stepbook Require Export Prelude.

Class Algebra := { V : Type; F : Type; phi : F -> V -> V -> V }.
