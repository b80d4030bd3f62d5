From Stepbook Require Import prop.Definitions prop.transitivity.
From Stepbook Require Import prop.not_lemmas prop.and_lemmas.

(* Proves prop/big-to-small *)
Theorem big_to_small : forall e v,
  e ⇓ v -> e ↦* state v.
Proof.
  intros e v derivation.
  induction derivation as [| | e1 _ IH | e1 _ IH | e1 e2 _ IH | e1 e2 v _ IH1 _ IH2].
  - (* True *) apply Refl.
  - (* False *) apply Refl.
  - (* Not1 *) exact (proj1 (not_lemmas e1) IH).
  - (* Not2 *) exact (proj2 (not_lemmas e1) IH).
  - (* And1 *) exact (proj1 (and_lemmas e1 e2) IH).
  - (* And2 *)
    apply transitive with e2; [exact (proj2 (and_lemmas e1 e2) IH1) | exact IH2].
Qed.
