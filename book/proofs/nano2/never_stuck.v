From Stepbook Require Import nano2.Definitions.

Lemma calling_a_number_is_stuck n1 n2 : stuck is_value step (App (Num n1) (Num n2)).
Proof.
  split; [| reflexivity]. intros e' steps.
  (* App needs a function. *)
  inversion steps as [| | | | | ? ? ? premise | ? ? ? ? premise |].
  - (* App-L, but n1 does not step *) inversion premise.
  - (* App-R, but n2 does not step *) inversion premise.
Qed.

(* Refutes nano2/never-stuck *)
Theorem some_program_is_stuck :
  ~ (forall e e', closed e -> e ⇒* e' -> ~ stuck is_value step e').
Proof.
  intros claim. apply (claim (App (Num 1) (Num 2)) (App (Num 1) (Num 2))).
  - (* It has no variables. *) intros x free. exact free.
  - apply Refl.
  - apply calling_a_number_is_stuck.
Qed.
