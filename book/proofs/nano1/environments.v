From Stepbook Require Import nano1.Definitions nano1.Values nano1.evaluates_to_value.

(* Here an environment is a list, so two that the prose calls equal may only agree. *)
Lemma eval_agrees e : forall rho rho',
  (forall z, entry rho z = entry rho' z) -> eval e rho = eval e rho'.
Proof.
  induction e as [n | x | e1 IH1 e2 IH2 | x e1 IH1 e2 IH2]; intros rho rho' agree; simpl.
  - (* n *) reflexivity.
  - (* x *) apply agree.
  - (* e1 + e2 *) rewrite (IH1 rho rho' agree), (IH2 rho rho' agree). reflexivity.
  - (* let x = e1 in e2 *)
    rewrite (IH1 rho rho' agree). destruct (eval e1 rho') as [m |]; [| reflexivity].
    apply IH2. intros z. simpl. rewrite agree. reflexivity.
Qed.

(* Proves nano1/environments#substitution *)
Lemma substitution_extends : forall e x n rho,
  eval (substitute e x (Num n)) rho = eval e (update rho x n).
Proof.
  intros e x n.
  induction e as [m | y | e1 IH1 e2 IH2 | y e1 IH1 e2 IH2]; intros rho; simpl.
  - (* m *) reflexivity.
  - (* x, or another variable *)
    destruct (equal_spec y x), (equal_spec x y); simpl; congruence.
  - (* e1 + e2 *) rewrite IH1, IH2. reflexivity.
  - destruct (equal_spec y x) as [-> | other]; simpl; rewrite IH1;
      destruct (eval e1 (update rho x n)) as [m |]; try reflexivity.
    + (* let x = e1 in e2: the later entry overwrites the earlier *)
      apply eval_agrees. intros z. simpl. destruct (x == z); reflexivity.
    + (* let y = e1 in e2: the order of the two entries does not matter *)
      rewrite IH2. apply eval_agrees. intros z. simpl.
      destruct (equal_spec x z), (equal_spec y z); congruence.
Qed.

(* Proves nano1/environments#step *)
Lemma step_keeps_result : forall e e' rho,
  e ⇒ e' -> eval e rho = eval e' rho.
Proof.
  intros e e' rho steps.
  induction steps as [e1 e2 e1' _ IH | n1 e2 e2' _ IH | n1 n2 n sum
                     | x e1 e2 e1' _ IH | x v e2 value]; simpl.
  - (* Add-L *) rewrite IH. reflexivity.
  - (* Add-R *) rewrite IH. reflexivity.
  - (* Add *) rewrite sum. reflexivity.
  - (* Let-Def *) rewrite IH. reflexivity.
  - (* Let *)
    destruct (value_is_number v value) as [n ->].
    rewrite substitution_extends. reflexivity.
Qed.

Lemma steps_keep_result e e' rho : e ⇒* e' -> eval e rho = eval e' rho.
Proof.
  induction 1 as [e | e e1 e' first _ IH].
  - (* No steps *) reflexivity.
  - (* One more step *) rewrite (step_keeps_result e e1 rho first). exact IH.
Qed.

(* Proves nano1/environments *)
Theorem environments : forall e n,
  closed e -> (e ⇝ Num n <-> eval e [] = Some n).
Proof.
  intros e n is_closed. split.
  - intros [steps _]. exact (steps_keep_result e (Num n) [] steps).
  - intros result. destruct (evaluates_to_value e is_closed) as [v [value ends]].
    destruct (value_is_number v value) as [m ->].
    rewrite (steps_keep_result e (Num m) [] (proj1 ends)) in result.
    injection result as <-. exact ends.
Qed.
