From Stepbook Require Import machine.Definitions.

Lemma one_successor {Alg : Algebra} s s1 s2 : s → s1 -> s → s2 -> s1 = s2.
Proof.
  (* No two rules accept the same kind of item on top of the control stack. *)
  intros first second. destruct first; inversion second; subst.
  - (* M-Value *) reflexivity.
  - (* M-Unfold *) reflexivity.
  - (* M-Apply *) reflexivity.
Qed.

(* Proves machine/functionality *)
Fact functionality {Alg : Algebra} : forall s,
  (forall s1 s2, s → s1 -> s → s2 -> s1 = s2) /\
  (forall B1 B2, s →* Stacks Nil B1 -> s →* Stacks Nil B2 -> B1 = B2).
Proof.
  intros s. split; [apply one_successor |].
  intros B1 B2 run1 run2. remember (Stacks Nil B1) as halted eqn:is_halted.
  induction run1 as [s | s s1 halted first _ IH]; subst;
    inversion run2 as [| ? s2 ? second rest]; subst.
  - (* Refl, and Refl again *) reflexivity.
  - (* Refl and Head, but a halted state cannot step *) inversion second.
  - (* Head and Refl, likewise *) inversion first.
  - (* Head, and Head again *)
    apply (IH eq_refl). rewrite (one_successor s s1 s2 first second). exact rest.
Qed.
