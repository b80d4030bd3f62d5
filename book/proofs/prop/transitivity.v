From Stepbook Require Import prop.Definitions.

(* Proves prop/transitivity *)
Lemma transitive : forall e1 e2 e3,
  e1 ↦* e2 -> e2 ↦* e3 -> e1 ↦* e3.
Proof.
  intros e1 e2 e3 first second. induction first as [e1 | e1 e1' e2 first_step _ IH].
  - (* Refl *) exact second.
  - (* Head *) apply Head with e1'; [exact first_step | exact (IH second)].
Qed.
