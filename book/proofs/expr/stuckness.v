From Stepbook Require Import expr.Definitions expr.Operators expr.index.
From Stepbook Require Import expr.context_lifting expr.reduction expr.completeness.
From Stepbook Require Import expr.steps_preserve_eval.

(** Only its left rule, its right rule and its computation rule apply to an operator. *)
Lemma three_rules : forall gamma op e1 e2 e',
  gamma ⊢ join op e1 e2 → e' ->
  (exists e1', gamma ⊢ e1 → e1') \/
  (exists q1 e2', e1 = Const q1 /\ gamma ⊢ e2 → e2') \/
  (exists q1 q2, e1 = Const q1 /\ e2 = Const q2 /\ defined op q2).
Proof.
  intros gamma op e1 e2 e' steps.
  (* The left and right rules are immediate, which leaves the computation rules. *)
  destruct op; inversion steps; subst; eauto 6.
  all: right; right; exists q1, q2; repeat split; try discriminate.
  (* E-Div *) intros _. destruct (nonzero_spec q2); [assumption | discriminate].
Qed.

Lemma constant_or_not : forall e, (exists q, e = Const q) \/ is_value e = false.
Proof. intros e. destruct e; eauto. Qed.

(* Proves expr/stuckness#shapes *)
Lemma shapes : forall gamma op n1 n2,
  stuck is_value (step gamma) (join op n1 n2) <->
    stuck is_value (step gamma) n1 \/
    (exists q, n1 = Const q /\ stuck is_value (step gamma) n2) \/
    (exists q, op = Over /\ n1 = Const q /\ n2 = Const 0%Qc).
Proof.
  intros gamma op n1 n2. split.
  - intros [normal _]. destruct (lifting gamma) as (_ & left_rule & right_rule).
    destruct (constant_or_not n1) as [[q1 ->] | not_constant].
    + destruct (constant_or_not n2) as [[q2 ->] | not_constant].
      * (* Both are constants: the computation rule applies, unless we have shape 3. *)
        destruct (defined_or_not op q2) as [is_defined | [-> ->]].
        -- destruct (normal _ (computation_rule gamma op q1 q2 is_defined)).
        -- right. right. exists q1. auto.
      * (* Shape 2: if n2 stepped, the right rule would apply. *)
        right. left. exists q1. repeat split; [| exact not_constant].
        intros n2' steps. exact (normal _ (right_rule q1 op n2 n2' steps)).
    + (* Shape 1: if n1 stepped, the left rule would apply. *)
      left. split; [| exact not_constant].
      intros n1' steps. exact (normal _ (left_rule op n2 n1 n1' steps)).
  - intros shape. split; [| destruct op; reflexivity].
    intros e' steps. apply three_rules in steps.
    destruct shape as [[normal value] | [(q & -> & normal & value) | (q & -> & -> & ->)]].
    + (* Shape 1: n1 neither steps nor is a constant. *)
      destruct steps as [[n1' premise] | [(q1 & _ & -> & _) | (q1 & _ & -> & _)]].
      * exact (normal n1' premise).
      * discriminate value.
      * discriminate value.
    + (* Shape 2: n1 does not step, and n2 neither steps nor is a constant. *)
      destruct steps as [[n1' premise] | [(_ & n2' & _ & premise) | computation]].
      * inversion premise.
      * exact (normal n2' premise).
      * destruct computation as (_ & q2 & _ & -> & _). discriminate value.
    + (* Shape 3: neither operand steps, and the quotient is not defined. *)
      destruct steps as [[n1' premise] | [(_ & n2' & _ & premise) | computation]].
      * inversion premise.
      * inversion premise.
      * destruct computation as (_ & q2 & _ & [= <-] & is_defined). now apply is_defined.
Qed.

Lemma failure_gets_stuck : forall gamma e,
  eval e gamma = None -> exists n, gamma ⊢ e →* n /\ stuck is_value (step gamma) n.
Proof.
  intros gamma e.
  induction e as [q | x | op e1 e2 IH1 IH2] using by_operators; intros fails.
  - (* A constant *) discriminate fails.
  - (* An unbound variable *)
    exists (Var x). repeat split; [apply Tail_Refl |].
    intros e' steps. inversion steps. simpl in fails. congruence.
  - (* An operator *)
    pose proof (operator_result gamma op e1 e2) as equation. rewrite fails in equation.
    destruct equation as [fails1 | (q1 & value1 & [fails2 | [-> value2]])].
    + (* The left operand fails. *)
      destruct (IH1 fails1) as (n1 & run & is_stuck).
      exists (join op n1 e2). split; [apply lift_left, run | apply shapes; auto].
    + (* The right operand fails. *)
      destruct (IH2 fails2) as (n2 & run & is_stuck).
      exists (join op (Const q1) n2). split.
      * apply left_then_right; [apply completeness, value1 | exact run].
      * apply shapes. eauto.
    + (* A zero divisor *)
      exists (join Over (Const q1) (Const 0%Qc)). split.
      * apply left_then_right; apply completeness; assumption.
      * apply shapes. right. right. exists q1. auto.
Qed.

Lemma stuck_terms_fail : forall gamma n,
  stuck is_value (step gamma) n -> eval n gamma = None.
Proof.
  intros gamma n.
  induction n as [q | x | op n1 n2 IH1 IH2] using by_operators; intros is_stuck.
  - (* A constant *) destruct is_stuck as [_ value]. discriminate value.
  - (* A variable: if it were bound, E-Var would apply. *)
    simpl. destruct (get gamma x) as [q |] eqn:bound; [| reflexivity].
    destruct is_stuck as [normal _]. destruct (normal _ (E_Var gamma x q bound)).
  - (* An operator *)
    apply equation_for_operators. intros (q1 & q2 & value1 & value2 & is_defined).
    apply shapes in is_stuck.
    destruct is_stuck as [stuck1 | [(_ & _ & stuck2) | (_ & -> & _ & ->)]].
    + (* Shape 1 *) rewrite (IH1 stuck1) in value1. discriminate value1.
    + (* Shape 2 *) rewrite (IH2 stuck2) in value2. discriminate value2.
    + (* Shape 3 *) injection value2 as <-. now apply is_defined.
Qed.

(* Proves expr/stuckness *)
Theorem stuckness : forall gamma e,
  eval e gamma = None <-> exists n, gamma ⊢ e →* n /\ stuck is_value (step gamma) n.
Proof.
  intros gamma e. split.
  - apply failure_gets_stuck.
  - intros (n & run & is_stuck).
    rewrite (steps_preserve_eval gamma e n run). apply stuck_terms_fail, is_stuck.
Qed.
