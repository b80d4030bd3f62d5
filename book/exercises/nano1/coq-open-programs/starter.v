(* The converse, in Coq.
   Write each proof and end it with Qed. Keep all that is stated. *)

From Stepbook Require Import nano1.Definitions nano1.Scope nano1.never_stuck nano1.termination.

Theorem open_programs_get_stuck : forall e x,
  In x (free_variables e) -> exists e', e ⇒* e' /\ stuck is_value step e'.
Proof.
Admitted.
