From Stepbook Require Import nano1.Definitions.
From Stepbook Require Import nano1.size_positive nano1.substitution_size.

(* Proves nano1/step-shrinks *)
Lemma step_shrinks : forall e e',
  e ⇒ e' -> size e' < size e.
Proof.
  intros e e' steps.
  induction steps as [e1 e2 e1' _ IH | n1 e2 e2' _ IH | n1 n2 n _
                     | x e1 e2 e1' _ IH | x v e2 value]; simpl.
  - (* Add-L *) lia.
  - (* Add-R *) lia.
  - (* Add *) lia.
  - (* Let-Def *) lia.
  - (* Let *)
    rewrite (substitution_size e2 x v value). pose proof (size_positive v). lia.
Qed.
