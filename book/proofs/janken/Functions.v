(** The functions that janken writes in Rust. *)

From Stepbook Require Export janken.Syntax.

(** A result for each of the nine games. *)
Definition table := hand -> hand -> hand.

Definition winner (results : table) (v1 v2 : hand) : hand := results v1 v2.
