From Stepbook Require Import arith.Definitions.

(* Proves arith/subterms-smaller *)
Lemma subterms_smaller : forall r t,
  In r (subterms t) -> size r < size t /\ depth r < depth t.
Proof.
  intros r t part. destruct t as [| | t1 t2 t3 | | t1 | t1 | t1]; simpl in *.
  - (* true *) destruct part.
  - (* false *) destruct part.
  - (* if *) destruct part as [-> | [-> | [-> | []]]]; lia.
  - (* 0 *) destruct part.
  - (* succ *) destruct part as [-> | []]. lia.
  - (* pred *) destruct part as [-> | []]. lia.
  - (* iszero *) destruct part as [-> | []]. lia.
Qed.

(** The book takes a failure of least measure. This is the same argument run forward:
    the property holds of all terms below each bound in turn. *)
Lemma induction_on : forall (measure : term -> nat) (P : term -> Prop),
  (forall t, (forall r, measure r < measure t -> P r) -> P t) -> forall t, P t.
Proof.
  intros measure P from_smaller.
  assert (below : forall n t, measure t < n -> P t).
  { induction n as [| n IH]; intros t bound.
    - lia.
    - apply from_smaller. intros r smaller. apply IH. lia. }
  intros t. apply (below (S (measure t))). lia.
Qed.

(* Proves arith/subterms-smaller#induction *)
Theorem induction_on_terms : forall P : term -> Prop,
  (forall t, (forall r, size r < size t -> P r) -> P t) \/
  (forall t, (forall r, depth r < depth t -> P r) -> P t) \/
  (forall t, (forall r, In r (subterms t) -> P r) -> P t) ->
  forall t, P t.
Proof.
  intros P [by_size | [by_depth | by_structure]].
  - (* Size *) exact (induction_on size P by_size).
  - (* Depth *) exact (induction_on depth P by_depth).
  - (* Structure: the immediate subterms are among the smaller terms. *)
    apply (induction_on size). intros t IH.
    apply by_structure. intros r part. apply IH, subterms_smaller, part.
Qed.

(* Proves arith/subterms-smaller#recursion *)
Definition satisfies {A} (f : term -> A) (right_side : term -> list A -> A) : Prop :=
  forall t, f t = right_side t (map f (subterms t)).

Theorem recursion : forall A (right_side : term -> list A -> A),
  exists f, satisfies f right_side /\
    forall g, satisfies g right_side -> forall t, g t = f t.
Proof.
  intros A right_side.
  (* Coq accepts this definition because each call is on an immediate subterm. *)
  pose (f := fix f t := right_side t
    match t with
    | True_ | False_ | Zero => []
    | Succ t1 | Pred t1 | IsZero t1 => [f t1]
    | If t1 t2 t3 => [f t1; f t2; f t3]
    end).
  assert (f_solves : satisfies f right_side) by (intros t; destruct t; reflexivity).
  exists f. split.
  - (* At least one *) exact f_solves.
  - (* At most one, by structural induction *)
    intros g g_solves. apply induction_on_terms. right. right. intros t IH.
    rewrite (g_solves t), (f_solves t), (map_ext_in g f _ IH). reflexivity.
Qed.
