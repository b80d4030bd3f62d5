(** The grammar of values, in the forms that the proofs use. *)

From Stepbook Require Import arith.Definitions.

Lemma numeric_is_value : forall nv, is_numeric nv = true -> is_value nv = true.
Proof. intros nv numeric. unfold is_value. rewrite numeric. apply orb_true_r. Qed.

Lemma kinds_of_value : forall v,
  is_value v = true -> (v = True_ \/ v = False_) \/ is_numeric v = true.
Proof. intros v value. destruct v; auto. Qed.

Lemma kinds_of_number : forall nv,
  is_numeric nv = true -> nv = Zero \/ exists nv1, nv = Succ nv1 /\ is_numeric nv1 = true.
Proof. intros nv numeric. destruct nv; try discriminate numeric; eauto. Qed.
