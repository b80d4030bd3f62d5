(* What lies beneath, in Coq.
   Write each proof and end it with Qed. Keep all that is stated. *)

From Stepbook Require Import rpn.Definitions.

Fixpoint on_top (s r : stack) : stack :=
  match s with
  | Nil => r
  | Push q rest => Push q (on_top rest r)
  end.

Theorem beneath : forall r s xs s' xs',
  At s xs ↦* At s' xs' -> At (on_top s r) xs ↦* At (on_top s' r) xs'.
Proof.
Admitted.
