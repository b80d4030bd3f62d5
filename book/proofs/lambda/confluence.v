From Stepbook Require Export lambda.parallel.

(* Proves lambda/confluence#triangle *)
Lemma triangle : forall e e', e ⇒ e' -> exists d, e' ⇒ d /\ d ≡ develop e.
Proof.
  induction 1 as [x | x e e' _ (d & rest & same)
                 | e1 e2 e1' e2' first (d1 & rest1 & same1) _ (d2 & rest2 & same2)
                 | x e1 e2 e1' e2' _ (d1 & rest1 & same1) _ (d2 & rest2 & same2)].
  - (* P-Var *) exists (Var x). auto using P_Var.
  - (* P-Abs *) exists (Abs x d). split; [apply P_Abs, rest | simpl; congruence].
  - destruct e1 as [y | x body | e11 e12].
    2: { (* P-App, which has left a redex for P-Beta to contract *)
      inversion first; subst. inversion rest1 as [| ? ? d | |]; subst.
      exists (substitute d x d2). split; [apply P_Beta; assumption |].
      cbn [develop]. rewrite !substitution_is_call. injection same1. congruence. }
    (* P-App, where there was no redex *)
    all: exists (App d1 d2); split; [apply P_App; assumption |]; exact (f_equal2 Ap same1 same2).
  - (* P-Beta *)
    destruct (parallel_substitution e1' d1 x e2' d2 rest1 rest2) as (d & rest & same).
    exists d. split; [exact rest |]. rewrite same. apply substitution_respects_renaming; assumption.
Qed.

(* Proves lambda/confluence#strip *)
Lemma strip : forall e a b,
  e ⇒ a -> e →* b -> exists a' b', a →* a' /\ b ⇒ b' /\ a' ≡ b'.
Proof.
  destruct parallel_lies_between as [from_step to_steps].
  intros e a b across run. revert a across.
  induction run as [e | e next b first _ IH]; intros a across.
  - (* No steps *) exists a, a. auto using Refl.
  - (* A first step, and the rest. Both a and the next term reach the development of e. *)
    destruct (triangle e a across) as (d1 & from_a & same1).
    destruct (triangle e next (from_step _ _ first)) as (d2 & from_next & same2).
    destruct (IH d2 from_next) as (c & b' & onwards & from_b & same).
    destruct (respelled_run d2 c d1 onwards) as (a' & rest & same'); [congruence |].
    exists a', b'. repeat split; [eauto using head_steps_trans | exact from_b | congruence].
Qed.

(* Proves lambda/confluence *)
(* [≡] is equality up to renaming. *)
Theorem church_rosser : forall e a b,
  e →* a -> e →* b -> exists a' b', a →* a' /\ b →* b' /\ a' ≡ b'.
Proof.
  destruct parallel_lies_between as [from_step to_steps].
  intros e a b run. revert b. induction run as [e | e next a first _ IH]; intros b other.
  - (* No steps *) exists b, b. auto using Refl.
  - (* A first step, and the rest *)
    destruct (strip e next b (from_step _ _ first) other) as (c & d & from_next & from_b & same).
    destruct (IH c from_next) as (a' & c' & from_a & onwards & same').
    destruct (respelled_run c c' d onwards same) as (b' & rest & same'').
    exists a', b'. repeat split; [exact from_a | eauto using head_steps_trans | congruence].
Qed.
