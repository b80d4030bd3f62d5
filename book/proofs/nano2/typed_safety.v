From Stepbook Require Import nano2.Definitions nano2.Scope.
From Stepbook Require Import nano2.Substitution nano2.Typing.

(* Proves nano2/typed-safety#canonical-forms *)
Lemma canonical_forms : forall v tau,
  is_value v = true -> has_type Empty v tau ->
  (tau = Nat -> exists n, v = Num n) /\
  (forall tau1 tau2, tau = Fun tau1 tau2 -> exists x e, v = Abs x e).
Proof.
  intros v tau value typed. destruct v as [n | | | | x e |]; try discriminate.
  - (* A number *) rewrite (invert typed). split; [eauto | discriminate].
  - (* A function *)
    destruct (invert typed) as (tau1 & tau2 & -> & _). split; [discriminate | eauto].
Qed.

(* Proves nano2/typed-safety#progress *)
Lemma progress : forall e tau,
  has_type Empty e tau -> is_value e = true \/ exists e', e ⇒ e'.
Proof.
  intros e tau typed. remember Empty as gamma eqn:empty.
  induction typed as [gamma n | gamma x tau found | gamma e1 e2 typed1 IH1 typed2 IH2
                     | gamma x e1 e2 tau1 tau2 _ IH1 _ _ | gamma x e tau1 tau2 _ _
                     | gamma e1 e2 tau1 tau2 typed1 IH1 _ IH2] using typing_induction;
    subst gamma.
  - (* T-Num *) left. reflexivity.
  - (* T-Var, but the empty context has no entry *) discriminate found.
  - (* T-Add *)
    right. destruct (IH1 eq_refl) as [value1 | [e1' steps]]; [| eauto using Add_L].
    destruct (proj1 (canonical_forms _ _ value1 typed1) eq_refl) as [n1 ->].
    destruct (IH2 eq_refl) as [value2 | [e2' steps]]; [| eauto using Add_R].
    destruct (proj1 (canonical_forms _ _ value2 typed2) eq_refl) as [n2 ->].
    eauto using step_Add.
  - (* T-Let *)
    right. destruct (IH1 eq_refl) as [value | [e1' steps]].
    + eauto using step_Let.
    + eauto using Let_Def.
  - (* T-Abs *) left. reflexivity.
  - (* T-App *)
    right. destruct (IH1 eq_refl) as [value1 | [e1' steps]]; [| eauto using App_L].
    destruct (IH2 eq_refl) as [value2 | [e2' steps]]; [| eauto using App_R].
    destruct (proj2 (canonical_forms _ _ value1 typed1) _ _ eq_refl) as (x & e & ->).
    eauto using step_App.
Qed.

(* Proves nano2/typed-safety#contexts *)
Lemma contexts : forall gamma e tau,
  has_type gamma e tau ->
  (forall z, In z (free_variables e) -> get gamma z <> None) /\
  (forall gamma',
     (forall z, In z (free_variables e) -> get gamma' z = get gamma z) ->
     has_type gamma' e tau).
Proof.
  intros gamma e tau typed.
  induction typed as [gamma n | gamma x tau found
                     | gamma e1 e2 _ [entries1 move1] _ [entries2 move2]
                     | gamma x e1 e2 tau1 tau2 _ [entries1 move1] _ [entries2 move2]
                     | gamma x e tau1 tau2 _ [entries move]
                     | gamma e1 e2 tau1 tau2 _ [entries1 move1] _ [entries2 move2]]
    using typing_induction; (split; [intros z free | intros gamma' agree]).
  (* T-Num *)
  - destruct free.
  - apply by_T_Num.
  (* T-Var *)
  - apply free_Var in free. congruence.
  - apply by_T_Var. rewrite agree; [exact found | apply free_Var; reflexivity].
  (* T-Add *)
  - apply free_Add in free as [free | free]; auto.
  - apply by_T_Add; [apply move1 | apply move2];
      intros z free; apply agree, free_Add; auto.
  (* T-Let *)
  - apply free_Let in free as [free | [free other]]; [auto |].
    specialize (entries2 z free). simpl in entries2.
    destruct (equal_spec x z); congruence.
  - apply by_T_Let with tau1; [apply move1 | apply move2]; intros z free; simpl.
    + apply agree, free_Let. auto.
    + destruct (equal_spec x z); [reflexivity |]. apply agree, free_Let. auto.
  (* T-Abs *)
  - apply free_Abs in free as [free other].
    specialize (entries z free). simpl in entries. destruct (equal_spec x z); congruence.
  - apply by_T_Abs, move. intros z free. simpl.
    destruct (equal_spec x z); [reflexivity |]. apply agree, free_Abs. auto.
  (* T-App *)
  - apply free_App in free as [free | free]; auto.
  - apply by_T_App with tau1; [apply move1 | apply move2];
      intros z free; apply agree, free_App; auto.
Qed.

Lemma typed_is_closed e tau : has_type Empty e tau -> closed e.
Proof. intros typed z free. apply (proj1 (contexts _ _ _ typed) z free). reflexivity. Qed.

Lemma typed_everywhere gamma e tau : has_type Empty e tau -> has_type gamma e tau.
Proof.
  intros typed. apply (contexts _ _ _ typed).
  intros z free. destruct (typed_is_closed e tau typed z free).
Qed.

Lemma drop_hidden gamma x sigma tau1 e tau :
  has_type (Bind (Bind gamma x sigma) x tau1) e tau -> has_type (Bind gamma x tau1) e tau.
Proof.
  intros typed. apply (contexts _ _ _ typed).
  intros z _. simpl. destruct (x == z); reflexivity.
Qed.

Lemma exchange gamma x sigma y tau1 e tau :
  y <> x ->
  has_type (Bind (Bind gamma x sigma) y tau1) e tau ->
  has_type (Bind (Bind gamma y tau1) x sigma) e tau.
Proof.
  intros other typed. apply (contexts _ _ _ typed).
  intros z _. simpl. destruct (equal_spec x z), (equal_spec y z); congruence.
Qed.

(* Proves nano2/typed-safety#substitution *)
Lemma substitution : forall gamma x sigma e tau v,
  has_type (Bind gamma x sigma) e tau -> has_type Empty v sigma ->
  has_type gamma (substitute e x v) tau.
Proof.
  intros gamma x sigma e tau v typed typed_v.
  (* v is closed, so the substitution renames nothing. *)
  rewrite (substitute_closed e x v (typed_is_closed v sigma typed_v)).
  revert gamma tau typed.
  induction e as [n | y | e1 IH1 e2 IH2 | y e1 IH1 e2 IH2 | y e IH | e1 IH1 e2 IH2];
    intros gamma tau typed; apply invert in typed; simpl in *.
  - (* n *) rewrite typed. apply by_T_Num.
  - destruct (equal_spec y x), (equal_spec x y); try congruence.
    + (* x *) injection typed as <-. apply typed_everywhere, typed_v.
    + (* y *) apply by_T_Var, typed.
  - (* e1 + e2 *) destruct typed as (-> & typed1 & typed2). apply by_T_Add; auto.
  - destruct typed as (tau1 & typed1 & typed2). apply by_T_Let with tau1; [auto |].
    destruct (equal_spec y x) as [-> | other].
    + (* let x = e1 in e2 *) apply drop_hidden with sigma, typed2.
    + (* let y = e1 in e2 *) apply IH2, exchange; assumption.
  - destruct typed as (tau1 & tau2 & -> & body). apply by_T_Abs.
    destruct (equal_spec y x) as [-> | other].
    + (* λx → e *) apply drop_hidden with sigma, body.
    + (* λy → e *) apply IH, exchange; assumption.
  - (* e1 e2 *)
    destruct typed as (tau1 & typed1 & typed2). apply by_T_App with tau1; auto.
Qed.

(* Proves nano2/typed-safety#preservation *)
Lemma preservation : forall e e' tau,
  has_type Empty e tau -> e ⇒ e' -> has_type Empty e' tau.
Proof.
  intros e e' tau typed steps. revert tau typed.
  induction steps as [e1 e2 e1' _ IH | n1 e2 e2' _ IH | n1 n2 n _ | x e1 e2 e1' _ IH
                     | x v e2 _ | e1 e2 e1' _ IH | v e e' _ _ IH | x e v _];
    intros tau typed; apply invert in typed.
  - (* Add-L *) destruct typed as (-> & typed1 & typed2). apply by_T_Add; auto.
  - (* Add-R *) destruct typed as (-> & typed1 & typed2). apply by_T_Add; auto.
  - (* Add *) destruct typed as (-> & _). apply by_T_Num.
  - (* Let-Def *)
    destruct typed as (tau1 & typed1 & typed2). apply by_T_Let with tau1; auto.
  - (* Let *)
    destruct typed as (tau1 & typed_v & body). apply substitution with tau1; assumption.
  - (* App-L *)
    destruct typed as (tau1 & typed1 & typed2). apply by_T_App with tau1; auto.
  - (* App-R *)
    destruct typed as (tau1 & typed1 & typed2). apply by_T_App with tau1; auto.
  - (* App *)
    destruct typed as (tau1 & function & typed_v).
    destruct (invert function) as (? & ? & [= <- <-] & body).
    apply substitution with tau1; assumption.
Qed.

(* Proves nano2/typed-safety *)
Theorem type_safety : forall e e' tau,
  has_type Empty e tau -> e ⇒* e' ->
  has_type Empty e' tau /\ ~ stuck is_value step e'.
Proof.
  intros e e' tau typed steps. induction steps as [e | e e1 e' first _ IH].
  - (* No steps *)
    split; [exact typed |]. intros [normal no_value].
    destruct (progress e tau typed) as [value | [e' steps]].
    + congruence.
    + exact (normal e' steps).
  - (* One more step *) apply IH. exact (preservation e e1 tau typed first).
Qed.
