From Stepbook Require Export imp.Inversion.

(** Induction on a derivation for a loop: only two rules can end it. *)
Lemma induction_on_laps b c (Q : memory -> memory -> Prop) :
  (forall sigma, b_eval sigma b False_ -> Q sigma sigma) ->
  (forall sigma sigma1 sigma',
     b_eval sigma b True_ -> At c sigma ⇓ sigma1 -> Q sigma1 sigma' -> Q sigma sigma') ->
  forall sigma sigma', At (While b c) sigma ⇓ sigma' -> Q sigma sigma'.
Proof.
  intros no_lap one_more sigma sigma' derivation.
  remember (At (While b c) sigma) as s eqn:is_loop. revert sigma is_loop.
  induction derivation; intros start is_loop; invert is_loop; eauto.
Qed.
