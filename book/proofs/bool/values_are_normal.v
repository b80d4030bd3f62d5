From Stepbook Require Import bool.Definitions.

(* Proves bool/values-are-normal *)
Theorem values_are_normal : forall v,
  is_value v = true -> normal_form step v.
Proof.
  intros v Hvalue t Hstep.
  (* Every rule has a conditional on its left, and a conditional is not a value. *)
  destruct Hstep; discriminate Hvalue.
Qed.
