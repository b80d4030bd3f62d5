(** What the theorems about expr speak of, besides its rules. *)

From Stepbook Require Export Runs Sets expr.Rules.

Notation "gamma '⊢' e '→*' e'" := (tail_steps (step gamma) e e')
  (at level 70, e at next level, e' at next level).

(** The book's ⊙: [join] is ⊙ between expressions, and [compute] is ⊙ between numbers. *)
Inductive operator : Type := Plus | Minus | Times | Over.

Definition join (op : operator) (e1 e2 : expr) : expr :=
  match op with
  | Plus => Add e1 e2
  | Minus => Sub e1 e2
  | Times => Mul e1 e2
  | Over => Div e1 e2
  end.

Definition compute (op : operator) (q1 q2 : Qc) : Qc :=
  match op with
  | Plus => q1 + q2
  | Minus => q1 - q2
  | Times => q1 * q2
  | Over => q1 / q2
  end%Qc.

(** Whether q1 ⊙ q2 is defined, which does not depend on q1. *)
Definition defined (op : operator) (q2 : Qc) : Prop := op = Over -> q2 <> 0%Qc.
