From Stepbook Require Import machine.Definitions machine.functionality.
From Stepbook Require Import machine.evaluates machine.termination.

(* A state that steps halts with just what its successor halts with. *)
Lemma halts_as_successor {Alg : Algebra} s s1 B' :
  s → s1 -> (s →* Stacks Nil B' <-> s1 →* Stacks Nil B').
Proof.
  intros first. split; [| apply Head, first].
  intros run. inversion run as [| ? s2 ? second rest]; subst.
  - (* Refl, but a halted state cannot step *) inversion first.
  - (* Head *) rewrite (one_successor s s1 s2 first second). exact rest.
Qed.

Lemma stuck_never_halts {Alg : Algebra} top A B B' :
  normal_form step (Stacks (Cons top A) B) -> ~ Stacks (Cons top A) B →* Stacks Nil B'.
Proof. intros normal run. inversion run as [| ? s1 ? first]. exact (normal s1 first). Qed.

(* Proves machine/interpreter *)
(* Coq must see that a recursion ends, so we count down from the weight. The count
   never runs out too soon: [exec_equations] proves the book's five equations of [exec]. *)
Fixpoint exec_within {Alg : Algebra} (fuel : nat) (A : stack item) (B : stack V)
  : option (stack V) :=
  match fuel, A, B with
  | _, Nil, _ => Some B
  | S fuel, Cons (Term (Val v)) A, _ => exec_within fuel A (Cons v B)
  | S fuel, Cons (Term (App f e1 e2)) A, _ =>
      exec_within fuel (Cons (Term e2) (Cons (Term e1) (Cons (Op f) A))) B
  | S fuel, Cons (Op f) A, Cons v1 (Cons v2 B) =>
      exec_within fuel A (Cons (phi f v1 v2) B)
  | _, _, _ => None
  end.

Definition exec {Alg : Algebra} (A : stack item) (B : stack V) := exec_within (tau A) A B.

Theorem interpreter {Alg : Algebra} :
  (forall A B B', exec A B = Some B' <-> Stacks A B →* Stacks Nil B') /\
  (forall e, exec (Cons (Term e) Nil) Nil = Some (Cons (eval e) Nil)).
Proof.
  assert (halted : forall B B', Some B = Some B' <-> Stacks Nil B →* Stacks Nil B').
  { intros B B'. split; [intros [= <-]; apply Refl |].
    intros run. inversion run as [| ? ? ? first]; [reflexivity | inversion first]. }
  assert (part1 : forall fuel A B B', tau A <= fuel ->
            exec_within fuel A B = Some B' <-> Stacks A B →* Stacks Nil B').
  { induction fuel as [| fuel IH]; intros A B B' enough.
    { (* Only the empty stack weighs nothing. *)
      destruct A as [| [[v | f e1 e2] | f] A]; simpl in enough; try lia. apply halted. }
    assert (by_rule : forall A1 B1, Stacks A B → Stacks A1 B1 ->
              exec_within fuel A1 B1 = Some B' <-> Stacks A B →* Stacks Nil B').
    { intros A1 B1 first. rewrite (halts_as_successor _ _ B' first).
      apply IH. apply weight_falls in first. lia. }
    destruct A as [| [[v | f e1 e2] | f] A]; simpl.
    - (* The control stack is empty *) apply halted.
    - (* M-Value *) apply by_rule, M_Value.
    - (* M-Unfold *) apply by_rule, M_Unfold.
    - destruct B as [| v1 [| v2 B]].
      3: (* M-Apply *) apply by_rule, M_Apply.
      all: (* Too few values *) split; [discriminate |].
      all: intros run; apply stuck_never_halts in run; [contradiction |].
      all: intros s first; inversion first. }
  split.
  - intros A B B'. apply part1, le_n.
  - intros e. apply part1; [apply le_n | apply evaluates].
Qed.

(* The fuel is always just enough, so [exec] obeys the five equations of the book. *)
Lemma exec_equations {Alg : Algebra} A B :
  exec A B =
    match A, B with
    | Nil, _ => Some B
    | Cons (Term (Val v)) A, _ => exec A (Cons v B)
    | Cons (Term (App f e1 e2)) A, _ =>
        exec (Cons (Term e2) (Cons (Term e1) (Cons (Op f) A))) B
    | Cons (Op f) A, Cons v1 (Cons v2 B) => exec A (Cons (phi f v1 v2) B)
    | Cons (Op f) A, _ => None
    end.
Proof.
  destruct A as [| [[v | f e1 e2] | f] A]; try reflexivity. unfold exec.
  replace (tau (Cons (Term (App f e1 e2)) A))
    with (S (tau (Cons (Term e2) (Cons (Term e1) (Cons (Op f) A))))) by (simpl; lia).
  reflexivity.
Qed.
