From Stepbook Require Import rpn.Definitions rpn.Programs rpn.safety.

Lemma natural_rational n : natural (rational n) = Some n.
Proof.
  assert (numerator : Qnum (rational n) = Z.of_nat n).
  { change (Qnum (Qred (inject_Z (Z.of_nat n))) = Z.of_nat n).
    rewrite Qred_identity; [reflexivity | apply Z.gcd_1_r]. }
  unfold natural. rewrite numerator, Nat2Z.id, equal_refl. reflexivity.
Qed.

(* The three parts of the lemma, for any code and any result. *)
Definition acts_like (code : program) (result : option Qc) : Prop := forall h s xs,
  (h + 1 ⊢ xs Ok -> h ⊢ followed_by code xs Ok) /\
  (forall q, result = Some q -> At s (followed_by code xs) ↦* At (Push q s) xs) /\
  (result = None ->
   exists sigma, At s (followed_by code xs) ↦* sigma /\ division_by_zero sigma).

Lemma operator_case op code1 code2 result1 result2 :
  acts_like code1 result1 -> acts_like code2 result2 ->
  acts_like (postfix code1 code2 op)
            (let? q1 := result1 in let? q2 := result2 in apply q1 op q2).
Proof.
  intros IH1 IH2 h s xs. unfold postfix. rewrite !followed_by_regroups. simpl followed_by.
  destruct (IH1 h s (followed_by code2 (Cons (Op op) xs))) as (ok1 & runs1 & fails1).
  split.
  { (* Part 1, from the right *)
    intros ok. apply ok1, (IH2 (h + 1) s), well_formed_Op; [apply Nat.leb_le; lia |].
    rewrite Nat.add_sub. exact ok. }
  destruct result1 as [q1 |].
  2: { (* The left operand fails *) split; [discriminate | exact fails1]. }
  specialize (runs1 q1 eq_refl).
  destruct (IH2 h (Push q1 s) (Cons (Op op) xs)) as (_ & runs2 & fails2).
  destruct result2 as [q2 |].
  2: { (* The right operand fails *)
    split; [discriminate |]. destruct (fails2 eq_refl) as (sigma & steps & by_zero).
    eauto using head_steps_trans. }
  pose proof (head_steps_trans _ _ _ _ runs1 (runs2 q2 eq_refl)) as both. split.
  - (* The operation is defined *)
    intros q defined. apply (head_steps_trans _ _ _ _ both), one_step, SS_Op, defined.
  - (* The divisor is zero *)
    intros result. destruct (undefined q1 op q2 result) as [-> ->].
    eexists. split; [exact both |]. exists q1, s, xs. reflexivity.
Qed.

(* Proves rpn/compile#like-a-number *)
(* No variables, and only natural constants. [compile] fails on anything else. *)
Fixpoint compilable (e : expr) : Prop :=
  match e with
  | Const q => exists n, q = rational n
  | Var _ => False
  | Add e1 e2 | Sub e1 e2 | Mul e1 e2 | Div e1 e2 => compilable e1 /\ compilable e2
  end.

Lemma like_a_number : forall e gamma,
  compilable e ->
  exists code, compile e = Some code /\ forall h s xs,
    (h + 1 ⊢ xs Ok -> h ⊢ followed_by code xs Ok) /\
    (forall q, eval e gamma = Some q -> At s (followed_by code xs) ↦* At (Push q s) xs) /\
    (eval e gamma = None ->
     exists sigma, At s (followed_by code xs) ↦* sigma /\ division_by_zero sigma).
Proof.
  intros e gamma.
  change (compilable e ->
          exists code, compile e = Some code /\ acts_like code (eval e gamma)).
  induction e as [q | x | e1 IH1 e2 IH2 | e1 IH1 e2 IH2 | e1 IH1 e2 IH2 | e1 IH1 e2 IH2];
    cbn [compilable compile eval].
  3-6: intros [can1 can2];
    destruct (IH1 can1) as (code1 & -> & acts1), (IH2 can2) as (code2 & -> & acts2);
    eexists; (split; [reflexivity |]).
  - (* const(n) *)
    intros [n ->]. rewrite natural_rational. eexists. split; [reflexivity |].
    intros h s xs. simpl followed_by. split; [| split].
    + apply well_formed_Num.
    + intros q [= <-]. apply one_step, SS_Num.
    + discriminate.
  - (* x, which does not arise *) contradiction.
  - (* e1 + e2 *) exact (operator_case Operator_Add _ _ _ _ acts1 acts2).
  - (* e1 - e2 *) exact (operator_case Operator_Sub _ _ _ _ acts1 acts2).
  - (* e1 * e2 *) exact (operator_case Operator_Mul _ _ _ _ acts1 acts2).
  - (* e1 / e2 *) exact (operator_case Operator_Div _ _ _ _ acts1 acts2).
Qed.

(* Proves rpn/compile *)
(* [compilable e] says that e has no variables, and only natural constants. *)
Theorem compiler_correctness : forall e gamma,
  compilable e ->
  exists code, compile e = Some code /\
    0 ⊢ code Ok /\
    (forall q, eval e gamma = Some q -> ends_at (At Nil code) (At (Push q Nil) Empty)) /\
    (eval e gamma = None ->
     exists sigma, ends_at (At Nil code) sigma /\ division_by_zero sigma).
Proof.
  intros e gamma can. destruct (like_a_number e gamma can) as (code & compiled & acts).
  exists code. split; [exact compiled |].
  specialize (acts 0 Nil Empty). rewrite followed_by_nothing in acts.
  destruct acts as (ok & runs & fails). split; [| split].
  - apply ok, well_formed_Empty.
  - intros q result. apply reached_end; [auto |].
    apply final_is_normal. exists q. reflexivity.
  - intros result. destruct (fails result) as (sigma & steps & by_zero).
    exists sigma. auto using reached_end, division_by_zero_is_normal.
Qed.
