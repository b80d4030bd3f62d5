(** The functions that expr writes in Rust. *)

From Stepbook Require Export expr.Syntax.

Definition get (gamma : store string Qc) (x : string) : option Qc := entry gamma x.

Definition is_zero (q : Qc) : bool := q == 0%Qc.

Definition nonzero (q : Qc) : bool := negb (is_zero q).

Definition quotient (q1 q2 : Qc) : option Qc := if nonzero q2 then Some (q1 / q2)%Qc else None.

Definition quotient_or_zero (q1 q2 : Qc) : Qc := if nonzero q2 then (q1 / q2)%Qc else 0%Qc.
