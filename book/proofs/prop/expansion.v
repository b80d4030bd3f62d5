From Stepbook Require Import prop.Definitions.

(* Proves prop/expansion *)
Lemma expansion : forall e e' v,
  e ↦ e' -> e' ⇓ v -> e ⇓ v.
Proof.
  intros e e' v steps. revert v.
  induction steps as [e1 e1' _ IH | | | e1 e2 e1' _ IH | e2 | e2]; intros v after.
  - (* SOS-Not1 *)
    inversion after; subst.
    + (* By Not1 *) apply Not1, IH. assumption.
    + (* By Not2 *) apply Not2, IH. assumption.
  - (* SOS-Not2 *) inversion after. apply Not1, big_True.
  - (* SOS-Not3 *) inversion after. apply Not2, big_False.
  - (* SOS-And1 *)
    inversion after; subst.
    + (* By And1 *) apply And1, IH. assumption.
    + (* By And2 *) apply And2; [apply IH |]; assumption.
  - (* SOS-And2 *) apply And2; [apply big_True | exact after].
  - (* SOS-And3 *) inversion after. apply And1, big_False.
Qed.
