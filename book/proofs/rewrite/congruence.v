From Stepbook Require Import rewrite.Definitions.

(* Proves rewrite/congruence *)
Fact operands_run {Alg : Algebra} : forall f e1 e1' e2 e2',
  e1 →* e1' -> e2 →* e2' -> App f e1 e2 →* App f e1' e2'.
Proof.
  intros f e1 e1' e2 e2' steps1 steps2. apply head_steps_trans with (App f e1' e2).
  - (* The left operand moves. *)
    induction steps1 as [e1 | e1 e1'' e1' first _ IH].
    + (* Refl *) apply Refl.
    + (* Head *) apply Head with (App f e1'' e2); [apply R_Left, first | exact IH].
  - (* Then the right one does. *)
    induction steps2 as [e2 | e2 e2'' e2' first _ IH].
    + (* Refl *) apply Refl.
    + (* Head *) apply Head with (App f e1' e2''); [apply R_Right, first | exact IH].
Qed.
