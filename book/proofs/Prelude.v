(** Numbers, names, sets and stores: what the exported rules take for granted. *)

From Coq Require Export Bool Arith ZArith QArith Qcanon Lia Wf_nat String List.

Export ListNotations.
Close Scope Q_scope.
Close Scope Qc_scope.
Open Scope nat_scope.

(** Rationals are [Qc], which are in lowest terms, so that equal numbers are equal terms.
    Names are strings. *)

Class DecEq (A : Type) := eq_dec : forall a b : A, {a = b} + {a <> b}.

Definition equal {A} `{DecEq A} (a b : A) : bool := if eq_dec a b then true else false.
Arguments equal : simpl never.
Infix "==" := equal (at level 70, no associativity).

(** [destruct (equal_spec a b)] decides a test [a == b]. *)
Lemma equal_spec {A} `{DecEq A} (a b : A) : reflect (a = b) (a == b).
Proof. unfold equal. destruct (eq_dec a b); constructor; assumption. Qed.

Lemma equal_refl {A} `{DecEq A} (a : A) : (a == a) = true.
Proof. destruct (equal_spec a a); congruence. Qed.

Ltac compare_fields := unfold DecEq; decide equality; apply eq_dec.

#[export] Instance nat_eq : DecEq nat := Nat.eq_dec.
#[export] Instance Z_eq : DecEq Z := Z.eq_dec.
#[export] Instance Qc_eq : DecEq Qc := Qc_eq_dec.
#[export] Instance string_eq : DecEq string := string_dec.
#[export] Instance bool_eq : DecEq bool := bool_dec.
#[export] Instance list_eq {A} `{DecEq A} : DecEq (list A) := list_eq_dec eq_dec.
#[export] Instance unit_eq : DecEq unit.
Proof. compare_fields. Defined.
#[export] Instance option_eq {A} `{DecEq A} : DecEq (option A).
Proof. compare_fields. Defined.
#[export] Instance pair_eq {A B} `{DecEq A} `{DecEq B} : DecEq (A * B).
Proof. compare_fields. Defined.

(** Goes on with the result of a partial function, if it has one. *)
Notation "'let?' x := a 'in' b" := (match a with Some x => b | None => None end)
  (at level 200, x name, right associativity).

(** A set is a list, in which order and repetition mean nothing. *)
Notation set := list (only parsing).

Definition nothing {A} : set A := [].
Definition only {A} (a : A) : set A := [a].
Definition union {A} (s1 s2 : set A) : set A := s1 ++ s2.
Definition contains {A} `{DecEq A} (s : set A) (a : A) : bool := existsb (equal a) s.
Definition without {A} `{DecEq A} (s1 s2 : set A) : set A :=
  filter (fun a => negb (contains s2 a)) s1.

(** A store is a list of entries, in which the first for a name hides the others. *)
Notation store K V := (list (K * V)) (only parsing).

Fixpoint entry {K V} `{DecEq K} (m : store K V) (x : K) : option V :=
  match m with
  | [] => None
  | (y, v) :: rest => if y == x then Some v else entry rest x
  end.

Definition entry_or {K V} `{DecEq K} (default : V) (m : store K V) (x : K) : V :=
  match entry m x with Some v => v | None => default end.

Definition update {K V} (m : store K V) (x : K) (v : V) : store K V := (x, v) :: m.
