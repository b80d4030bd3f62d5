From Stepbook Require Import bool.Definitions.

(* Proves bool/determinacy *)
Theorem determinacy : forall t t' t'',
  t → t' -> t → t'' -> t' = t''.
Proof.
  intros t t' t'' first. revert t''.
  induction first as [t2 t3 | t2 t3 | t1 t2 t3 t1' premise IH]; intros t'' second.
  - (* E-IfTrue *)
    inversion second as [| | ? ? ? t1'' guard_steps]; subst.
    + (* E-IfTrue again *) reflexivity.
    + (* E-If, but true does not step *) inversion guard_steps.
  - (* E-IfFalse *)
    inversion second as [| | ? ? ? t1'' guard_steps]; subst.
    + (* E-IfFalse again *) reflexivity.
    + (* E-If, but false does not step *) inversion guard_steps.
  - (* E-If *)
    inversion second as [| | ? ? ? t1'' guard_steps]; subst.
    + (* E-IfTrue, but the guard steps *) inversion premise.
    + (* E-IfFalse, but the guard steps *) inversion premise.
    + (* E-If again *) rewrite (IH t1'' guard_steps). reflexivity.
Qed.
