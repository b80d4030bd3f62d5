From Stepbook Require Import nano1.Definitions.

(* Proves nano1/size-positive *)
Lemma size_positive : forall e, size e > 0.
Proof.
  induction e as [n | x | e1 IH1 e2 IH2 | x e1 IH1 e2 IH2]; simpl.
  - (* n *) lia.
  - (* x *) lia.
  - (* e1 + e2, by the hypotheses *) lia.
  - (* let x = e1 in e2, by the hypotheses *) lia.
Qed.
