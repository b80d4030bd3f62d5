From Stepbook Require Import prop.Definitions prop.big_to_small prop.small_to_big.

(* Proves prop/one-value *)
Theorem one_value : forall e,
  variable_free e -> exists! v, e ⇓ v.
Proof.
  induction e as [| | e1 IH1 | e1 IH1 e2 IH2 | | |]; intros no_variables.
  - (* ⊤ *)
    exists True_. split; [apply big_True |]. intros v other. now inversion other.
  - (* ⊥ *)
    exists False_. split; [apply big_False |]. intros v other. now inversion other.
  - (* ¬ *)
    destruct (IH1 no_variables) as ([|] & value1 & only1).
    + (* e1 is True, so Not1 applies and Not2 does not. *)
      exists False_. split; [apply Not1, value1 |].
      intros v other. inversion other; subst; [reflexivity |].
      discriminate (only1 False_). assumption.
    + (* e1 is False, so Not2 applies and Not1 does not. *)
      exists True_. split; [apply Not2, value1 |].
      intros v other. inversion other; subst; [| reflexivity].
      discriminate (only1 True_). assumption.
  - (* ∧ *)
    destruct no_variables as [none1 none2].
    destruct (IH1 none1) as ([|] & value1 & only1).
    + (* e1 is True, so only And2 applies, and gives the value of e2. *)
      destruct (IH2 none2) as (v2 & value2 & only2).
      exists v2. split; [apply And2; assumption |].
      intros v other. inversion other; subst; [| apply only2; assumption].
      discriminate (only1 False_). assumption.
    + (* e1 is False, so only And1 applies. *)
      exists False_. split; [apply And1, value1 |].
      intros v other. inversion other; subst; [reflexivity |].
      discriminate (only1 True_). assumption.
  - (* A variable *) destruct no_variables.
  - (* ∃ *) destruct no_variables.
  - (* ∀ *) destruct no_variables.
Qed.

(* Proves prop/one-value#one-final-state *)
Corollary one_final_state : forall e,
  variable_free e -> exists! v, e ↦* state v.
Proof.
  intros e no_variables. destruct (one_value e no_variables) as (v & value & only_value).
  exists v. split.
  - apply big_to_small, value.
  - intros v' run. apply only_value, small_to_big, run.
Qed.
