From Stepbook Require Import arith.Definitions arith.determinacy.

(* Proves arith/unique-normal-forms *)
Theorem unique_normal_forms : forall t u u',
  t →* u -> t →* u' -> normal_form step u -> normal_form step u' -> u = u'.
Proof.
  intros t u u' first second normal normal'.
  induction first as [t | t s u first_step _ IH].
  - (* Refl *)
    destruct second as [t | t s' u' second_step _].
    + (* The second run is empty too. *) reflexivity.
    + (* It begins with a step, but t is normal. *) destruct (normal s' second_step).
  - (* Head *)
    destruct second as [t | t s' u' second_step rest].
    + (* The second run is empty, but t steps. *) destruct (normal' s first_step).
    + (* Both begin with a step, and it is the same one. *)
      rewrite (determinacy t s' s second_step first_step) in rest.
      exact (IH rest normal).
Qed.
