(** Any number of steps, and where they end, for any step relation [R]. *)

From Stepbook Require Export Prelude.

(** The head-first rules, which the book uses unless it says otherwise. *)
Inductive head_steps {A} (R : A -> A -> Prop) : A -> A -> Prop :=
  | Refl : forall a, head_steps R a a
  | Head : forall a b c, R a b -> head_steps R b c -> head_steps R a c.

Inductive tail_steps {A} (R : A -> A -> Prop) : A -> A -> Prop :=
  | Tail_Refl : forall a, tail_steps R a a
  | Tail : forall a b c, tail_steps R a b -> R b c -> tail_steps R a c.

Inductive joined_steps {A} (R : A -> A -> Prop) : A -> A -> Prop :=
  | Joined_Refl : forall a, joined_steps R a a
  | Step : forall a b, R a b -> joined_steps R a b
  | Trans : forall a b c, joined_steps R a b -> joined_steps R b c -> joined_steps R a c.

(** Exactly [n] steps. *)
Inductive counted_steps {A} (R : A -> A -> Prop) : nat -> A -> A -> Prop :=
  | No_Steps : forall a, counted_steps R 0 a a
  | One_More : forall n a b c, R a b -> counted_steps R n b c -> counted_steps R (S n) a c.

Definition normal_form {A} (R : A -> A -> Prop) (a : A) : Prop := forall b, ~ R a b.

Definition stuck {A} (is_value : A -> bool) (R : A -> A -> Prop) (a : A) : Prop :=
  normal_form R a /\ is_value a = false.

(** There is an infinite sequence of steps from [a]. *)
Definition diverges {A} (R : A -> A -> Prop) (a : A) : Prop :=
  exists run : nat -> A, run 0 = a /\ forall i, R (run i) (run (S i)).

Lemma one_step {A} (R : A -> A -> Prop) a b : R a b -> head_steps R a b.
Proof. intros H. apply Head with b; [exact H | apply Refl]. Qed.

Lemma head_steps_trans {A} (R : A -> A -> Prop) a b c :
  head_steps R a b -> head_steps R b c -> head_steps R a c.
Proof. intros H. induction H; eauto using Head. Qed.

(** No run is infinite if every step makes some natural number smaller. *)
Lemma shrinking_ends {A} (R : A -> A -> Prop) (measure : A -> nat) :
  (forall a b, R a b -> measure b < measure a) -> forall a, ~ diverges R a.
Proof.
  intros Hshrinks a [run [_ Hrun]].
  assert (H : forall i, measure (run i) + i <= measure (run 0)).
  { induction i as [| i IH]; [lia |]. specialize (Hshrinks _ _ (Hrun i)). lia. }
  specialize (H (S (measure (run 0)))). lia.
Qed.

(** If [f] turns each step into any number of steps, it turns runs into runs. *)
Lemma lift_runs {A B} (R : A -> A -> Prop) (Q : B -> B -> Prop) (f : A -> B) :
  (forall a b, R a b -> head_steps Q (f a) (f b)) ->
  forall a b, head_steps R a b -> head_steps Q (f a) (f b).
Proof. intros each a b run. induction run; eauto using Refl, head_steps_trans. Qed.

Lemma lift_steps {A B} (R : A -> A -> Prop) (Q : B -> B -> Prop) (f : A -> B) :
  (forall a b, R a b -> Q (f a) (f b)) ->
  forall a b, head_steps R a b -> head_steps Q (f a) (f b).
Proof. intros each. apply lift_runs. auto using one_step. Qed.
