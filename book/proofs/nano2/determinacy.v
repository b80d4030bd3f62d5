From Stepbook Require Import nano2.Definitions nano2.Renaming.
From Stepbook Require nano2.Rules_by_name.

Lemma value_is_normal v : is_value v = true -> normal_form step v.
Proof. intros value e steps. destruct steps; discriminate. Qed.

Lemma value_is_normal_by_name v : is_value v = true -> normal_form Rules_by_name.step v.
Proof. intros value e steps. destruct steps; discriminate. Qed.

(* Closes a case in which a value is supposed to step. *)
Ltac a_value_steps :=
  exfalso;
  match goal with
  | steps : ?v ⇒ ?e |- _ => apply (value_is_normal v) with e; solve [auto]
  | steps : Rules_by_name.step ?v ?e |- _ =>
      apply (value_is_normal_by_name v) with e; solve [auto]
  end.

(* The book's cases. [substitute] always picks the same new name, so here [=] will do. *)
Lemma one_successor :
  (forall e e' e'', e ⇒ e' -> e ⇒ e'' -> e' = e'') /\
  (forall e e' e'', Rules_by_name.step e e' -> Rules_by_name.step e e'' -> e' = e'').
Proof.
  (* In each case, any other rule for the second step would need a value to step. *)
  split; intros e e' e'' first; revert e''.
  - (* By value *)
    induction first as [e1 e2 e1' premise IH | n1 e2 e2' premise IH | n1 n2 n sum
                       | x e1 e2 e1' premise IH | x v e2 value | e1 e2 e1' premise IH
                       | v e e' value premise IH | x e v value];
      intros e'' second; inversion second; subst; try a_value_steps.
    + (* Add-L *) f_equal. apply IH. assumption.
    + (* Add-R *) f_equal. apply IH. assumption.
    + (* Add *) reflexivity.
    + (* Let-Def *) f_equal. apply IH. assumption.
    + (* Let *) reflexivity.
    + (* App-L *) f_equal. apply IH. assumption.
    + (* App-R *) f_equal. apply IH. assumption.
    + (* App *) reflexivity.
  - (* By name *)
    induction first as [e1 e2 e1' premise IH | n1 e2 e2' premise IH | n1 n2 n sum
                       | x e1 e2 e1' premise IH | x v e2 value | e1 e2 e1' premise IH
                       | x e e2];
      intros e'' second; inversion second; subst; try a_value_steps.
    + (* Add-L *) f_equal. apply IH. assumption.
    + (* Add-R *) f_equal. apply IH. assumption.
    + (* Add *) reflexivity.
    + (* Let-Def *) f_equal. apply IH. assumption.
    + (* Let *) reflexivity.
    + (* App-L *) f_equal. apply IH. assumption.
    + (* App *) reflexivity.
Qed.

Lemma number_up_to_renaming n e : Nameless_Num n = under [] e -> e = Num n.
Proof. destruct e; simpl; congruence. Qed.

Lemma function_up_to_renaming t e :
  Nameless_Abs t = under [] e -> exists x body, e = Abs x body /\ t = under [x] body.
Proof. destruct e; try discriminate. intros [= ->]. eauto. Qed.

(* Another spelling of a term steps to another spelling of the result. *)
Lemma respelled_step e e' : e ⇒ e' -> forall d, e ≡ d -> exists d', d ⇒ d' /\ e' ≡ d'.
Proof.
  induction 1 as [e1 e2 e1' _ IH | n1 e2 e2' _ IH | n1 n2 n sum | x e1 e2 e1' _ IH
                 | x v e2 value | e1 e2 e1' _ IH | v e e' value _ IH | x e v value];
    intros [m | y | d1 d2 | y d1 d2 | y d | d1 d2]; try discriminate;
    simpl; intros [= first second].
  - (* Add-L *)
    destruct (IH d1 first) as (d' & steps & same). exists (Add d' d2).
    split; [apply Add_L, steps | simpl; congruence].
  - (* Add-R *)
    apply number_up_to_renaming in first as ->.
    destruct (IH d2 second) as (d' & steps & same). exists (Add (Num n1) d').
    split; [apply Add_R, steps | simpl; congruence].
  - (* Add *)
    apply number_up_to_renaming in first as ->, second as ->.
    exists (Num n). auto using step_Add.
  - (* Let-Def *)
    destruct (IH d1 first) as (d' & steps & same). exists (Let y d' d2).
    split; [apply Let_Def, steps | simpl; congruence].
  - (* Let *)
    exists (substitute d2 y d1).
    eauto using step_Let, renaming_keeps_values, substitution_respects_renaming.
  - (* App-L *)
    destruct (IH d1 first) as (d' & steps & same). exists (App d' d2).
    split; [apply App_L, steps | simpl; congruence].
  - (* App-R *)
    destruct (IH d2 second) as (d' & steps & same). exists (App d1 d').
    split; [eauto using App_R, renaming_keeps_values | simpl; congruence].
  - (* App *)
    apply function_up_to_renaming in first as (y & body & -> & bodies).
    exists (substitute body y d2).
    eauto using step_App, renaming_keeps_values, substitution_respects_renaming.
Qed.

Lemma respelled_step_by_name e e' :
  Rules_by_name.step e e' ->
  forall d, e ≡ d -> exists d', Rules_by_name.step d d' /\ e' ≡ d'.
Proof.
  induction 1 as [e1 e2 e1' _ IH | n1 e2 e2' _ IH | n1 n2 n sum | x e1 e2 e1' _ IH
                 | x v e2 value | e1 e2 e1' _ IH | x e e2];
    intros [m | y | d1 d2 | y d1 d2 | y d | d1 d2]; try discriminate;
    simpl; intros [= first second].
  - (* Add-L *)
    destruct (IH d1 first) as (d' & steps & same). exists (Add d' d2).
    split; [apply Rules_by_name.Add_L, steps | simpl; congruence].
  - (* Add-R *)
    apply number_up_to_renaming in first as ->.
    destruct (IH d2 second) as (d' & steps & same). exists (Add (Num n1) d').
    split; [apply Rules_by_name.Add_R, steps | simpl; congruence].
  - (* Add *)
    apply number_up_to_renaming in first as ->, second as ->.
    exists (Num n). auto using Rules_by_name.step_Add.
  - (* Let-Def *)
    destruct (IH d1 first) as (d' & steps & same). exists (Let y d' d2).
    split; [apply Rules_by_name.Let_Def, steps | simpl; congruence].
  - (* Let *)
    exists (substitute d2 y d1). split; [apply Rules_by_name.step_Let |];
      eauto using renaming_keeps_values, substitution_respects_renaming.
  - (* App-L *)
    destruct (IH d1 first) as (d' & steps & same). exists (App d' d2).
    split; [apply Rules_by_name.App_L, steps | simpl; congruence].
  - (* App *)
    apply function_up_to_renaming in first as (y & body & -> & bodies).
    exists (substitute body y d2).
    auto using Rules_by_name.step_App, substitution_respects_renaming.
Qed.

(* Proves nano2/determinacy *)
(* [e ≡ d] says that e and d have the same nameless form. To pick another new name is to
   step from another spelling d of e, in which the binder has that name already. *)
Theorem determinacy : forall e d e' e'',
  e ≡ d ->
  (e ⇒ e' -> d ⇒ e'' -> e' ≡ e'') /\
  (Rules_by_name.step e e' -> Rules_by_name.step d e'' -> e' ≡ e'').
Proof.
  intros e d e' e'' same. split; intros first second.
  - (* By value *)
    destruct (respelled_step e e' first d same) as (d' & steps & results).
    rewrite (proj1 one_successor d e'' d' second steps). exact results.
  - (* By name *)
    destruct (respelled_step_by_name e e' first d same) as (d' & steps & results).
    rewrite (proj2 one_successor d e'' d' second steps). exact results.
Qed.
