From Stepbook Require Import rpn.Definitions.

Fixpoint on_top (s r : stack) : stack :=
  match s with
  | Nil => r
  | Push q rest => Push q (on_top rest r)
  end.

Definition above (r : stack) (sigma : state) : state :=
  match sigma with At s xs => At (on_top s r) xs end.

Lemma step_above r sigma sigma' : sigma ↦ sigma' -> above r sigma ↦ above r sigma'.
Proof. intros steps. destruct steps; simpl; constructor; assumption. Qed.

Lemma run_above r sigma sigma' : sigma ↦* sigma' -> above r sigma ↦* above r sigma'.
Proof. intros run. induction run; eauto using Refl, Head, step_above. Qed.

Theorem beneath : forall r s xs s' xs',
  At s xs ↦* At s' xs' -> At (on_top s r) xs ↦* At (on_top s' r) xs'.
Proof.
  intros r s xs s' xs' run. exact (run_above r _ _ run).
Qed.
