From Stepbook Require Import arith.Definitions.

Lemma power_grows d e : d <= e -> 3 ^ d <= 3 ^ e.
Proof. apply Nat.pow_le_mono_r. discriminate. Qed.

Theorem size_and_depth : forall t,
  size t < 3 ^ depth t.
Proof.
  induction t as [| | t1 IH1 t2 IH2 t3 IH3 | | | |];
    cbn [size depth]; rewrite ?Nat.pow_add_r, Nat.pow_1_r; try lia.
  set (d := max (max (depth t1) (depth t2)) (depth t3)).
  assert (3 ^ depth t1 <= 3 ^ d) by (apply power_grows; lia).
  assert (3 ^ depth t2 <= 3 ^ d) by (apply power_grows; lia).
  assert (3 ^ depth t3 <= 3 ^ d) by (apply power_grows; lia).
  lia.
Qed.
