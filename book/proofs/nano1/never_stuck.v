From Stepbook Require Import nano1.Definitions nano1.Scope nano1.Values.

(* Proves nano1/never-stuck#progress *)
Lemma progress : forall e,
  closed e -> is_value e = true \/ exists e', e ⇒ e'.
Proof.
  induction e as [n | x | e1 IH1 e2 IH2 | x e1 IH1 e2 _]; intros is_closed.
  - (* n *) left. reflexivity.
  - (* x, which is not closed *) destruct (is_closed x). apply free_Var. reflexivity.
  - (* e1 + e2 *)
    right. destruct (closed_Add e1 e2 is_closed) as [closed1 closed2].
    destruct (IH1 closed1) as [value1 | [e1' steps]]; [| eauto using Add_L].
    destruct (value_is_number e1 value1) as [n1 ->].
    destruct (IH2 closed2) as [value2 | [e2' steps]]; [| eauto using Add_R].
    destruct (value_is_number e2 value2) as [n2 ->].
    eauto using step_Add.
  - (* let x = e1 in e2 *)
    right. destruct (IH1 (closed_definition x e1 e2 is_closed)) as [value | [e1' steps]].
    + eauto using step_Let.
    + eauto using Let_Def.
Qed.

(* Proves nano1/never-stuck#substitution *)
Lemma substitution : forall e x v,
  is_value v = true ->
  forall z, In z (free_variables (substitute e x v)) <->
            In z (without (free_variables e) (only x)).
Proof.
  intros e x v value z. destruct (value_is_number v value) as [m ->].
  rewrite In_without, In_only.
  induction e as [n | y | e1 IH1 e2 IH2 | y e1 IH1 e2 IH2]; simpl substitute.
  - (* n *) rewrite free_Num. tauto.
  - destruct (equal_spec y x) as [-> | other].
    + (* x *) rewrite free_Num, free_Var. tauto.
    + (* y *) rewrite free_Var. intuition congruence.
  - (* e1 + e2 *) rewrite !free_Add, IH1, IH2. tauto.
  - destruct (equal_spec y x) as [-> | other].
    + (* let x = e1 in e2 *) rewrite !free_Let, IH1. tauto.
    + (* let y = e1 in e2 *) rewrite !free_Let, IH1, IH2. tauto.
Qed.

(* Proves nano1/never-stuck#preservation *)
Lemma preservation : forall e e',
  closed e -> e ⇒ e' -> closed e'.
Proof.
  intros e e' is_closed steps z. specialize (is_closed z).
  (* We follow one variable z, which is not free before the step. *)
  induction steps as [e1 e2 e1' _ IH | n1 e2 e2' _ IH | n1 n2 n _
                     | x e1 e2 e1' _ IH | x v e2 value].
  - (* Add-L *) rewrite free_Add in *. tauto.
  - (* Add-R *) rewrite free_Add in *. tauto.
  - (* Add *) rewrite free_Num. tauto.
  - (* Let-Def *) rewrite free_Let in *. tauto.
  - (* Let *)
    rewrite free_Let in is_closed.
    rewrite (substitution e2 x v value), In_without, In_only. tauto.
Qed.

(* Proves nano1/never-stuck *)
Theorem never_stuck : forall e e',
  closed e -> e ⇒* e' -> ~ stuck is_value step e'.
Proof.
  intros e e' is_closed steps. induction steps as [e | e e1 e' first _ IH].
  - (* No steps *)
    intros [normal no_value]. destruct (progress e is_closed) as [value | [e' steps]].
    + congruence.
    + exact (normal e' steps).
  - (* One more step *) apply IH. exact (preservation e e1 is_closed first).
Qed.
