From Stepbook Require Import nano1.Definitions nano1.Scope nano1.never_stuck nano1.termination.

Lemma step_keeps_free z e e' :
  e ⇒ e' -> In z (free_variables e) -> In z (free_variables e').
Proof.
  intros steps. induction steps as [| | | | x v e2 value];
    rewrite ?free_Add, ?free_Let, ?free_Num; try tauto.
  rewrite (substitution e2 x v value), In_without, In_only.
  destruct v; try discriminate. rewrite free_Num. tauto.
Qed.

Lemma run_keeps_free z e e' :
  e ⇒* e' -> In z (free_variables e) -> In z (free_variables e').
Proof. intros run. induction run; eauto using step_keeps_free. Qed.

Theorem open_programs_get_stuck : forall e x,
  In x (free_variables e) -> exists e', e ⇒* e' /\ stuck is_value step e'.
Proof.
  intros e x free. destruct (termination e) as [(e' & run & normal) _].
  exists e'. repeat split; try assumption.
  apply (run_keeps_free x e e' run) in free. destruct e'; try reflexivity. destruct free.
Qed.
