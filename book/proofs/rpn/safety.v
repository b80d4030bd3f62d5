From Stepbook Require Import rpn.Definitions.

Lemma one_successor sigma sigma1 sigma2 :
  sigma ↦ sigma1 -> sigma ↦ sigma2 -> sigma1 = sigma2.
Proof.
  intros first second. destruct first; inversion second; subst.
  - (* SS-Num *) reflexivity.
  - (* SS-Op *) congruence.
Qed.

Lemma ends_here sigma : normal_form step sigma -> ends_at sigma sigma.
Proof.
  intros normal. split; [apply Refl | split; [exact normal |]].
  intros other steps _. destruct steps as [| sigma next other first _]; [reflexivity |].
  destruct (normal next first).
Qed.

(* There is only one run, so a state ends where its successor does. *)
Lemma ends_as_successor sigma next finish :
  sigma ↦ next -> ends_at next finish -> ends_at sigma finish.
Proof.
  intros first (rest & normal & only_end).
  split; [apply Head with next; assumption | split; [exact normal |]].
  intros other steps stops. destruct steps as [sigma | sigma next' other first' rest'].
  - destruct (stops next first).
  - rewrite (one_successor sigma next' next first' first) in rest'. auto.
Qed.

Lemma reached_end sigma finish :
  sigma ↦* finish -> normal_form step finish -> ends_at sigma finish.
Proof. induction 1; eauto using ends_here, ends_as_successor. Qed.

Lemma run_ends xs : forall s, exists finish, ends_at (At s xs) finish.
Proof.
  induction xs as [| [n | op] xs IH]; intros s.
  - (* ε *) eexists. apply ends_here. inversion 1.
  - (* n xs *)
    destruct (IH (Push (rational n) s)) as [finish ends].
    eauto using ends_as_successor, SS_Num.
  - (* ⊙ xs *)
    destruct s as [| a [| b s]]; try (eexists; apply ends_here; solve [inversion 1]).
    destruct (apply b op a) as [q |] eqn:result.
    + destruct (IH (Push q s)) as [finish ends]. eauto using ends_as_successor, SS_Op.
    + eexists. apply ends_here. inversion 1. congruence.
Qed.

(* Proves rpn/safety#one-run *)
Fixpoint symbols (xs : program) : nat :=
  match xs with Empty => 0 | Cons _ rest => S (symbols rest) end.

Lemma one_run :
  (forall sigma sigma1 sigma2, sigma ↦ sigma1 -> sigma ↦ sigma2 -> sigma1 = sigma2) /\
  (forall s xs s1 xs1, At s xs ↦ At s1 xs1 -> symbols xs = S (symbols xs1)) /\
  (forall sigma, ~ diverges step sigma /\ exists finish, ends_at sigma finish).
Proof.
  assert (shorter : forall s xs s1 xs1,
            At s xs ↦ At s1 xs1 -> symbols xs = S (symbols xs1)).
  { (* Both rules read one symbol. *) inversion 1; reflexivity. }
  split; [exact one_successor | split; [exact shorter |]]. intros sigma. split.
  - apply (shrinking_ends step (fun '(At _ xs) => symbols xs)).
    intros [s xs] [s1 xs1] steps. apply shorter in steps. lia.
  - destruct sigma as [s xs]. apply run_ends.
Qed.

Lemma undefined b op a : apply b op a = None -> op = Operator_Div /\ a = 0%Qc.
Proof.
  destruct op; try discriminate. simpl. unfold quotient, nonzero, is_zero.
  destruct (equal_spec a 0%Qc); [auto | discriminate].
Qed.

Lemma final_is_normal sigma : final sigma -> normal_form step sigma.
Proof. intros [q ->] next steps. inversion steps. Qed.

Lemma division_by_zero_is_normal sigma : division_by_zero sigma -> normal_form step sigma.
Proof.
  intros (b & s & xs & ->) next steps.
  inversion steps as [| ? ? ? ? ? q divides]. discriminate divides.
Qed.

(* Proves rpn/safety *)
Fixpoint height (s : stack) : nat :=
  match s with Nil => 0 | Push _ rest => S (height rest) end.

Definition ends_safely (sigma : state) : Prop :=
  exists finish, ends_at sigma finish /\ (final finish \/ division_by_zero finish).

Theorem safety : forall h xs s,
  h ⊢ xs Ok -> height s = h -> ends_safely (At s xs).
Proof.
  assert (at_once : forall sigma,
            final sigma \/ division_by_zero sigma -> ends_safely sigma).
  { intros sigma ending. exists sigma. split; [apply ends_here | exact ending].
    destruct ending; auto using final_is_normal, division_by_zero_is_normal. }
  assert (later : forall sigma next,
            sigma ↦ next -> ends_safely next -> ends_safely sigma).
  { intros sigma next first (finish & ends & ending).
    exists finish. eauto using ends_as_successor. }
  intros h xs s ok. revert s.
  induction ok as [| h n xs _ IH | h op xs two _ IH]; intros s high.
  - (* Empty *)
    destruct s as [| q [|]]; try discriminate. apply at_once. left. exists q. reflexivity.
  - (* Num *) apply (later _ _ (SS_Num s n xs)), IH. simpl. lia.
  - (* Op *)
    subst h. destruct s as [| a [| b s]]; try discriminate two.
    destruct (apply b op a) as [q |] eqn:result.
    + (* The operation is defined *)
      apply (later _ _ (SS_Op a b s op xs q result)), IH. reflexivity.
    + (* It is not *)
      destruct (undefined b op a result) as [-> ->].
      apply at_once. right. exists b, s, xs. reflexivity.
Qed.
