(** The functions that rpn writes in Rust. *)

From Stepbook Require Export rpn.Syntax.

Definition apply (q1 : Qc) (op : operator) (q2 : Qc) : option Qc :=
  match op with
  | Operator_Add => Some (q1 + q2)%Qc
  | Operator_Sub => Some (q1 - q2)%Qc
  | Operator_Mul => Some (q1 * q2)%Qc
  | Operator_Div => quotient q1 q2
  end.

Definition rational (n : nat) : Qc := Q2Qc (inject_Z (Z.of_nat n)).

(** The natural number that [q] is, if it is one. *)
Definition natural (q : Qc) : option nat :=
  let n := Z.to_nat (Qnum q) in if rational n == q then Some n else None.

Definition zero : Qc := 0%Qc.

(** The symbols of [xs1], and then those of [xs2]. *)
Fixpoint followed_by (xs1 xs2 : program) : program :=
  match xs1 with
  | Empty => xs2
  | Cons x rest => Cons x (followed_by rest xs2)
  end.

Definition postfix (xs1 xs2 : program) (op : operator) : program :=
  followed_by xs1 (followed_by xs2 (Cons (Op op) Empty)).

(** The symbols of [done] and then those of [xs], with the last one outermost. *)
Fixpoint backwards_after (done : backwards) (xs : program) : backwards :=
  match xs with
  | Empty => done
  | Cons x rest => backwards_after (Snoc done x) rest
  end.

(** A program in the form that the big-step rules take apart. *)
Definition from_end (xs : program) : backwards := backwards_after Start xs.
