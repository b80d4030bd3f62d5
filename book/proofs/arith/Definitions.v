(** What the theorems about arith speak of, besides its rules. *)

From Stepbook Require Export Runs Sets arith.Rules.

Notation "t '→*' t'" := (head_steps step t t') (at level 70).

(** The immediate subterms. *)
Definition subterms (t : term) : list term :=
  match t with
  | True_ | False_ | Zero => []
  | Succ t1 | Pred t1 | IsZero t1 => [t1]
  | If t1 t2 t3 => [t1; t2; t3]
  end.

(** All finite trees over the seven constructors, junk such as [Node SUCC []] included. *)
Inductive label : Type := TRUE | FALSE | ZERO | SUCC | PRED | ISZERO | IF.
Inductive tree : Type := Node (root : label) (children : list tree).

Definition constant (c : label) : Prop := c = TRUE \/ c = FALSE \/ c = ZERO.
Definition unary (op : label) : Prop := op = SUCC \/ op = PRED \/ op = ISZERO.

(** A set of trees may be infinite, so it is given by the property of being a member. *)
Definition meets_conditions (X : tree -> Prop) : Prop :=
  (forall c, constant c -> X (Node c [])) /\
  (forall op t1, unary op -> X t1 -> X (Node op [t1])) /\
  (forall t1 t2 t3, X t1 -> X t2 -> X t3 -> X (Node IF [t1; t2; t3])).

(** The constants, and whatever one constructor makes from the members of [X]. *)
Inductive made_from (X : tree -> Prop) : tree -> Prop :=
  | Made_Constant : forall c, constant c -> made_from X (Node c [])
  | Made_Unary : forall op t1, unary op -> X t1 -> made_from X (Node op [t1])
  | Made_If : forall t1 t2 t3, X t1 -> X t2 -> X t3 -> made_from X (Node IF [t1; t2; t3]).

Fixpoint stage (i : nat) : tree -> Prop :=
  match i with
  | 0 => fun _ => False
  | S k => made_from (stage k)
  end.

Definition in_some_stage (t : tree) : Prop := exists i, stage i t.

(** The smallest set that meets the conditions holds the trees that they all share. *)
Definition in_smallest_set (t : tree) : Prop := forall X, meets_conditions X -> X t.

(** The Term- rules, read over trees. The exported [t ∈ 𝒯] cannot be asked about junk. *)
Inductive derivable : tree -> Prop :=
  | Tree_Constant : forall c, constant c -> derivable (Node c [])
  | Tree_Unary : forall op t1, unary op -> derivable t1 -> derivable (Node op [t1])
  | Tree_If : forall t1 t2 t3,
      derivable t1 -> derivable t2 -> derivable t3 -> derivable (Node IF [t1; t2; t3]).

Fixpoint tree_of (t : term) : tree :=
  match t with
  | True_ => Node TRUE []
  | False_ => Node FALSE []
  | Zero => Node ZERO []
  | Succ t1 => Node SUCC [tree_of t1]
  | Pred t1 => Node PRED [tree_of t1]
  | IsZero t1 => Node ISZERO [tree_of t1]
  | If t1 t2 t3 => Node IF [tree_of t1; tree_of t2; tree_of t3]
  end.
