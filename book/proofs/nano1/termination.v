From Stepbook Require Import nano1.Definitions nano1.size_positive nano1.step_shrinks.

Lemma steps_use_up_size k e e' : counted_steps step k e e' -> size e' + k <= size e.
Proof.
  induction 1 as [e | k e e1 e' first _ IH].
  - (* No steps *) lia.
  - (* One more step *) apply step_shrinks in first. lia.
Qed.

Lemma number_or_not e : (exists n, e = Num n) \/ is_value e = false.
Proof. destruct e; eauto. Qed.

(* The prose picks a longest sequence of steps. Coq wants it built, and for that we must
   be able to tell whether an expression steps. *)
Lemma steps_or_not e : (exists e', e ⇒ e') \/ normal_form step e.
Proof.
  induction e as [n | x | e1 IH1 e2 IH2 | x e1 IH1 e2 _].
  - (* n *) right. intros e' steps. inversion steps.
  - (* x *) right. intros e' steps. inversion steps.
  - (* e1 + e2 *)
    destruct IH1 as [[e1' steps] | normal1]; [eauto using Add_L |].
    destruct (number_or_not e1) as [[n1 ->] | no_number].
    + destruct IH2 as [[e2' steps] | normal2]; [eauto using Add_R |].
      destruct (number_or_not e2) as [[n2 ->] | no_number]; [eauto using step_Add |].
      (* Stuck on the right *)
      right. intros e' steps. inversion steps; subst.
      * eapply normal1. eassumption.
      * eapply normal2. eassumption.
      * discriminate.
    + (* Stuck on the left *)
      right. intros e' steps. inversion steps; subst; try discriminate.
      eapply normal1. eassumption.
  - (* let x = e1 in e2 *)
    destruct IH1 as [[e1' steps] | normal1]; [eauto using Let_Def |].
    destruct (is_value e1) eqn:value; [eauto using step_Let |].
    (* Stuck in the definition *)
    right. intros e' steps. inversion steps; subst; try congruence.
    eapply normal1. eassumption.
Qed.

(* Proves nano1/termination *)
Theorem termination : forall e,
  (exists e', e ⇝ e') /\
  (forall k e', counted_steps step k e e' -> k < size e).
Proof.
  intros e. split.
  - (* Step for as long as we can, by strong induction on the size. *)
    induction e as [e IH] using (induction_ltof1 _ size).
    destruct (steps_or_not e) as [[e1 first] | normal].
    + destruct (IH e1 (step_shrinks e e1 first)) as [e' [rest normal]].
      exists e'. split; [apply Head with e1 |]; assumption.
    + exists e. split; [apply Refl | exact normal].
  - (* The bound *)
    intros k e' steps. apply steps_use_up_size in steps.
    pose proof (size_positive e'). lia.
Qed.
