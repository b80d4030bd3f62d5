(** Joining programs, and reading one from its end. *)

From Stepbook Require Export rpn.Definitions.

Lemma followed_by_nothing xs : followed_by xs Empty = xs.
Proof. induction xs; simpl; congruence. Qed.

Lemma followed_by_regroups xs ys zs :
  followed_by (followed_by xs ys) zs = followed_by xs (followed_by ys zs).
Proof. induction xs; simpl; congruence. Qed.

Lemma from_end_and_then xs x : from_end (and_then xs x) = Snoc (from_end xs) x.
Proof.
  unfold from_end, and_then. generalize Start.
  induction xs as [| y xs IH]; intros done; simpl; auto.
Qed.

(** The inverse of [from_end]. *)
Fixpoint forwards (xs : backwards) : program :=
  match xs with
  | Start => Empty
  | Snoc xs x => and_then (forwards xs) x
  end.

Lemma forwards_after xs : forall done,
  forwards (backwards_after done xs) = followed_by (forwards done) xs.
Proof.
  induction xs as [| x xs IH]; intros done; simpl.
  - symmetry. apply followed_by_nothing.
  - rewrite IH. apply followed_by_regroups.
Qed.

Lemma forwards_from_end xs : forwards (from_end xs) = xs.
Proof. apply forwards_after. Qed.
