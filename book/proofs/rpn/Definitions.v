(** What the theorems about rpn speak of, besides its rules. *)

From Stepbook Require Export Runs Sets rpn.Rules.

Notation "s '↦*' s'" := (head_steps step s s') (at level 70).

(** The program xs x, which has one more symbol at its end. *)
Definition and_then (xs : program) (x : symbol) : program :=
  followed_by xs (Cons x Empty).

(** The run from [start] ends at [finish], and there is nowhere else for it to end. *)
Definition ends_at (start finish : state) : Prop :=
  start ↦* finish /\ normal_form step finish /\
  forall other, start ↦* other -> normal_form step other -> other = finish.

Definition final (sigma : state) : Prop := exists q, sigma = At (Push q Nil) Empty.

Definition division_by_zero (sigma : state) : Prop :=
  exists b s xs, sigma = At (Push 0%Qc (Push b s)) (Cons (Op Operator_Div) xs).
