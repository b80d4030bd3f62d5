From Stepbook Require Import imp.Inversion imp.determinacy imp.big_to_small.

Lemma expression_backward sigma a a' : sigma ⊢ a → a' -> forall n, sigma ⊢ a' ⇓ n -> sigma ⊢ a ⇓ n.
Proof.
  (* After an axiom the result is the number itself. Otherwise the same rule applies again. *)
  induction 1; intros result later; invert later; eauto with imp.
Qed.

Lemma test_backward sigma b b' :
  b_step sigma b b' -> forall v, b_eval sigma b' v -> b_eval sigma b v.
Proof.
  induction 1; intros v later.
  - (* Compare-L *) invert later. eauto using expression_backward with imp.
  - (* Compare-R *) invert later. eauto using expression_backward with imp.
  - (* Compare *) subst. apply truth_evaluates in later. eauto with imp.
  - (* Not-Step *) invert later; auto with imp.
  - (* Not-True *) invert later. auto with imp.
  - (* Not-False *) invert later. auto with imp.
  - (* And-Step *) invert later; auto with imp.
  - (* And-True *) auto with imp.
  - (* And-False *) invert later. auto with imp.
Qed.

(* Proves imp/small-to-big#expressions *)
Lemma expressions_backward : forall sigma,
  (forall a a' n, sigma ⊢ a → a' -> sigma ⊢ a' ⇓ n -> sigma ⊢ a ⇓ n) /\
  (forall b b' v, b_step sigma b b' -> b_eval sigma b' v -> b_eval sigma b v).
Proof. split; eauto using expression_backward, test_backward. Qed.

(* Proves imp/small-to-big#backward *)
Lemma stepping_backward : forall s s' sigma'',
  s → s' -> s' ⇓ sigma'' -> s ⇓ sigma''.
Proof.
  intros s s' sigma'' first. revert sigma''. induction first; intros result later.
  - (* Assign-Step *) invert later. eauto using expression_backward with imp.
  - (* Assign *) invert later. auto with imp.
  - (* Seq-Step *) invert later. eauto with imp.
  - (* Seq-Skip *) eauto with imp.
  - (* If-Step *) invert later; eauto using test_backward with imp.
  - (* If-True *) auto with imp.
  - (* If-False *) auto with imp.
  - (* While: by B-IfTrue over B-Seq, or by B-IfFalse over B-Skip *)
    invert later; match goal with branch : At _ _ ⇓ _ |- _ => invert branch end; eauto with imp.
Qed.

(* Proves imp/small-to-big *)
Theorem small_to_big : forall s sigma',
  s →* At Skip sigma' -> s ⇓ sigma'.
Proof.
  intros s sigma' run. remember (At Skip sigma') as last eqn:is_done.
  induction run as [s | s s1 last first _ IH].
  - (* Refl *) subst. apply B_Skip.
  - (* Head *) exact (stepping_backward _ _ _ first (IH is_done)).
Qed.

(* Proves imp/small-to-big#one-result *)
Corollary one_result : forall s sigma1 sigma2,
  s ⇓ sigma1 -> s ⇓ sigma2 -> sigma1 = sigma2.
Proof.
  intros s sigma1 sigma2 one%big_to_small other%big_to_small.
  remember (At Skip sigma1) as last eqn:is_done.
  induction one as [s | s s1 last first _ IH]; subst.
  - (* The first run has stopped. *) invert other; [reflexivity | finished].
  - (* It goes on, and so does the other, by the same step. *)
    inversion other as [| ? s2 ? second rest]; subst; [finished |].
    rewrite (determinacy _ _ _ second first) in rest. auto.
Qed.
