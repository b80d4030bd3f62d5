From Stepbook Require Import expr.Definitions expr.Operators.

(* Proves expr/index#operators *)
Fact equation_for_operators : forall gamma op e1 e2,
  (forall q1 q2, eval e1 gamma = Some q1 -> eval e2 gamma = Some q2 -> defined op q2 ->
     eval (join op e1 e2) gamma = Some (compute op q1 q2)) /\
  (~ (exists q1 q2,
        eval e1 gamma = Some q1 /\ eval e2 gamma = Some q2 /\ defined op q2) ->
     eval (join op e1 e2) gamma = None).
Proof.
  intros gamma op e1 e2. split.
  - intros q1 q2 value1 value2 is_defined.
    destruct op; simpl; rewrite value1, value2; try reflexivity.
    (* Only division has more to check. *)
    unfold quotient. destruct (nonzero_spec q2) as [_ | zero].
    + reflexivity.
    + destruct (zero (is_defined eq_refl)).
  - intros other_case.
    destruct (eval e1 gamma) as [q1 |] eqn:value1, (eval e2 gamma) as [q2 |] eqn:value2.
    (* In three of the four cases an operand fails. *)
    2-4: destruct op; simpl; rewrite ?value1, ?value2; reflexivity.
    destruct (defined_or_not op q2) as [is_defined | [-> ->]].
    + (* This is the first case. *) destruct other_case. eauto.
    + (* A zero divisor *) simpl. rewrite value1, value2. reflexivity.
Qed.

(** The equation read backward: how an operator can have come by its result. *)
Corollary operator_result : forall gamma op e1 e2,
  match eval (join op e1 e2) gamma with
  | Some q =>
      exists q1 q2, eval e1 gamma = Some q1 /\ eval e2 gamma = Some q2 /\
        defined op q2 /\ q = compute op q1 q2
  | None =>
      eval e1 gamma = None \/
      exists q1, eval e1 gamma = Some q1 /\
        (eval e2 gamma = None \/ op = Over /\ eval e2 gamma = Some 0%Qc)
  end.
Proof.
  intros gamma op e1 e2.
  destruct (equation_for_operators gamma op e1 e2) as [succeeds fails].
  destruct (eval e1 gamma) as [q1 |].
  - destruct (eval e2 gamma) as [q2 |].
    + destruct (defined_or_not op q2) as [is_defined | [-> ->]].
      * (* The result is defined. *)
        rewrite (succeeds q1 q2); auto. exists q1, q2. auto.
      * (* A zero divisor *)
        rewrite fails; [right; eauto |].
        intros (_ & q2 & _ & [= <-] & is_defined). now apply is_defined.
    + (* The right operand fails. *)
      rewrite fails; [eauto | now intros (? & ? & _ & ? & _)].
  - (* The left operand fails. *)
    rewrite fails; [auto | now intros (? & ? & ? & _)].
Qed.
