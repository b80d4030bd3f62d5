From Stepbook Require Import nano1.Definitions nano1.Values.

(* Proves nano1/substitution-size *)
Lemma substitution_size : forall e x v,
  is_value v = true -> size (substitute e x v) = size e.
Proof.
  intros e x v value. destruct (value_is_number v value) as [m ->].
  induction e as [n | y | e1 IH1 e2 IH2 | y e1 IH1 e2 IH2]; simpl.
  - (* n *) reflexivity.
  - (* x, or another variable: one leaf either way *) destruct (y == x); reflexivity.
  - (* e1 + e2 *) rewrite IH1, IH2. reflexivity.
  - destruct (y == x); simpl.
    + (* let x = e1 in e2 *) rewrite IH1. reflexivity.
    + (* let y = e1 in e2 *) rewrite IH1, IH2. reflexivity.
Qed.
