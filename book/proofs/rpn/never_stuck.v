From Stepbook Require Import rpn.Definitions.

(* Refutes rpn/never-stuck *)
Theorem some_program_is_stuck :
  ~ (forall xs, 0 ⊢ xs Ok -> exists s, At Nil xs ↦* At s Empty).
Proof.
  intros claim. pose (xs := Cons (Num 0) (Cons (Num 0) (Cons (Op Operator_Div) Empty))).
  destruct (claim xs) as [s run]; subst xs.
  - (* 0 0 / is well formed. *)
    apply well_formed_Num, well_formed_Num, well_formed_Op, well_formed_Empty.
    reflexivity.
  - (* Its first two steps are by SS-Num. *)
    inversion_clear run as [| ? ? ? first rest]. inversion first; subst.
    inversion_clear rest as [| ? ? ? second rest']. inversion second; subst.
    (* The third would be by SS-Op, but no q is 0 / 0. *)
    inversion_clear rest' as [| ? ? ? third _].
    inversion third as [| ? ? ? ? ? q divides]. discriminate divides.
Qed.
