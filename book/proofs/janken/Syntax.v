(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export Prelude.

Inductive hand : Type :=
  | Rock
  | Paper
  | Scissors.

#[export] Instance hand_eq : DecEq hand.
Proof. compare_fields. Defined.

Inductive tournament : Type :=
  | Value (v : hand)
  | Play (e1 e2 : tournament).

#[export] Instance tournament_eq : DecEq tournament.
Proof. compare_fields. Defined.

Definition is_value (t : tournament) : bool :=
  match t with
  | Value v => true
  | _ => false
  end.
