From Stepbook Require Import nano2.Definitions nano2.Substitution nano2.Typing.
From Stepbook Require Import nano2.Closing nano2.determinacy nano2.typed_safety.

(* Proves nano2/typed-termination#lifting *)
Inductive shape : Type :=
  | Left_Operand (e2 : expr)
  | Right_Operand (n : nat)
  | Defining (x : string) (e2 : expr)
  | Called (e2 : expr)
  | Argument (v : expr) (value : is_value v = true).

Definition fill (C : shape) (e : expr) : expr :=
  match C with
  | Left_Operand e2 => Add e e2
  | Right_Operand n => Add (Num n) e
  | Defining x e2 => Let x e e2
  | Called e2 => App e e2
  | Argument v _ => App v e
  end.

Lemma lifting : forall C e e',
  e ⇒* e' -> fill C e ⇒* fill C e'.
Proof.
  intros C e e' steps. induction steps as [e | e e1 e' first _ IH].
  - (* No steps *) apply Refl.
  - (* One more step, which is the premise of the rule from which C came *)
    apply Head with (fill C e1); [| exact IH]. destruct C; simpl.
    + apply Add_L, first.
    + apply Add_R, first.
    + apply Let_Def, first.
    + apply App_L, first.
    + apply App_R; assumption.
Qed.

(* Proves nano2/typed-termination#one-more-variable *)
(* [close e gamma] is e[γ], and [except gamma x] is γ − x. *)
Lemma one_more_variable : forall e gamma x v,
  assigns_closed_values gamma -> closed v -> is_value v = true ->
  substitute (close e (except gamma x)) x v = close e (update gamma x v).
Proof.
  intros e gamma x v values is_closed _. rewrite substitute_closed by exact is_closed.
  (* The induction takes us to each occurrence of a variable. *)
  revert gamma values.
  induction e as [n | y | e1 IH1 e2 IH2 | y e1 IH1 e2 IH2 | y e IH | e1 IH1 e2 IH2];
    intros gamma values; simpl.
  - (* n *) reflexivity.
  - rewrite entry_except. destruct (equal_spec x y) as [<- | other].
    + (* The variable x *) simpl. rewrite equal_refl. reflexivity.
    + destruct (entry gamma y) as [w |] eqn:found.
      * (* Another variable that γ assigns *)
        apply nothing_to_replace, (values y w found).
      * (* Any other variable *) simpl. destruct (equal_spec y x); congruence.
  - (* e1 + e2 *) rewrite IH1, IH2 by exact values. reflexivity.
  - rewrite IH1 by exact values.
    destruct (equal_spec y x), (equal_spec x y); subst; try congruence.
    + (* let x = e1 in e2 *) rewrite except_twice. reflexivity.
    + (* let y = e1 in e2 *) rewrite except_swap, IH2; auto using except_assigns.
  - destruct (equal_spec y x), (equal_spec x y); subst; try congruence.
    + (* λx → e *) rewrite except_twice. reflexivity.
    + (* λy → e *) rewrite except_swap, IH; auto using except_assigns.
  - (* e1 e2 *) rewrite IH1, IH2 by exact values. reflexivity.
Qed.

(* Proves nano2/typed-termination#fundamental *)
Definition reaches (values : expr -> Prop) (e : expr) : Prop :=
  exists v, e ⇒* v /\ values v.

Fixpoint V (tau : type) (v : expr) : Prop :=
  match tau with
  | Nat => exists n, v = Num n
  | Fun tau1 tau2 =>
      closed v /\
      exists x e, v = Abs x e /\ forall a, V tau1 a -> reaches (V tau2) (substitute e x a)
  end.

Definition E (tau : type) : expr -> Prop := reaches (V tau).

Definition fits (gamma : assignment) (Gamma : context) : Prop :=
  forall x tau, get Gamma x = Some tau -> exists v, entry gamma x = Some v /\ V tau v.

Lemma fundamental : forall Gamma e tau gamma,
  has_type Gamma e tau -> assigns_closed_values gamma -> fits gamma Gamma ->
  E tau (close e gamma).
Proof.
  (* First the small facts about V, E and fitting. *)
  assert (V_value : forall tau v, V tau v -> closed v /\ is_value v = true).
  { intros [| tau1 tau2] v.
    - intros [n ->]. split; [intros x [] | reflexivity].
    - intros (is_closed & x & e & -> & _). auto. }
  assert (V_in_E : forall tau v, V tau v -> E tau v).
  { intros tau v reducible. exists v. auto using Refl. }
  assert (go_on : forall tau e e', e ⇒* e' -> E tau e' -> E tau e).
  { intros tau e e' steps (v & more & reducible).
    exists v. eauto using head_steps_trans. }
  assert (still_fits : forall gamma Gamma x tau v,
            fits gamma Gamma -> V tau v -> fits (update gamma x v) (Bind Gamma x tau)).
  { intros gamma Gamma x tau v fit reducible z sigma. simpl.
    destruct (x == z); [intros [= <-]; eauto | apply fit]. }
  intros Gamma e tau gamma typed. revert gamma.
  induction typed as [Gamma n | Gamma x tau found | Gamma e1 e2 _ IH1 _ IH2
                     | Gamma x e1 e2 tau1 tau2 _ IH1 _ IH2 | Gamma x e tau1 tau2 body IH
                     | Gamma e1 e2 tau1 tau2 _ IH1 _ IH2] using typing_induction;
    intros gamma values fit; simpl close.
  - (* T-Num *) apply V_in_E. exists n. reflexivity.
  - (* T-Var *)
    destruct (fit x tau found) as (v & -> & reducible). apply V_in_E, reducible.
  - (* T-Add *)
    destruct (IH1 gamma values fit) as (v1 & steps1 & n1 & ->).
    destruct (IH2 gamma values fit) as (v2 & steps2 & n2 & ->).
    apply (go_on _ _ _ (lifting (Left_Operand _) _ _ steps1)).
    apply (go_on _ _ _ (lifting (Right_Operand n1) _ _ steps2)).
    apply go_on with (Num (n1 + n2)); [apply one_step, step_Add; reflexivity |].
    apply V_in_E. exists (n1 + n2). reflexivity.
  - (* T-Let *)
    destruct (IH1 gamma values fit) as (v & steps & reducible).
    destruct (V_value tau1 v reducible) as [is_closed value].
    apply (go_on _ _ _ (lifting (Defining x _) _ _ steps)).
    eapply go_on; [apply one_step, step_Let, value |].
    rewrite one_more_variable by assumption. apply IH2; auto using update_assigns.
  - (* T-Abs *)
    apply V_in_E. split.
    + (* It is closed: each free variable has an entry in Γ, and so is replaced. *)
      intros z free. apply (free_close z (Abs x e) gamma values) in free as [free missed].
      apply (proj1 (contexts _ _ _ (by_T_Abs _ _ _ _ _ body)) z free).
      destruct (get Gamma z) as [sigma |] eqn:found; [| reflexivity].
      destruct (fit z sigma found) as (v & assigned & _). congruence.
    + (* Calling it goes well. *)
      exists x, (close e (except gamma x)). split; [reflexivity |]. intros v reducible.
      destruct (V_value tau1 v reducible) as [is_closed value].
      rewrite one_more_variable by assumption. apply IH; auto using update_assigns.
  - (* T-App *)
    destruct (IH1 gamma values fit) as (f & steps1 & _ & x & e & -> & calls_go_well).
    destruct (IH2 gamma values fit) as (v & steps2 & reducible).
    destruct (V_value tau1 v reducible) as [_ value].
    apply (go_on _ _ _ (lifting (Called _) _ _ steps1)).
    apply (go_on _ _ _ (lifting (Argument (Abs x e) eq_refl) _ _ steps2)).
    eapply go_on; [apply one_step, step_App, value |].
    apply calls_go_well, reducible.
Qed.

(* By determinacy, an infinite run would have to follow the finite one past its end. *)
Lemma the_only_run e e' : e ⇝ e' -> ~ diverges step e.
Proof.
  intros [steps normal]. induction steps as [e | e e1 e' first _ IH];
    intros (run & <- & forever).
  - (* No steps *) exact (normal (run 1) (forever 0)).
  - (* One more step *)
    apply (IH normal). exists (fun i => run (S i)). split; [| auto].
    exact (proj1 one_successor _ _ _ (forever 0) first).
Qed.

(* Proves nano2/typed-termination *)
Theorem typed_termination : forall e tau,
  has_type Empty e tau ->
  (exists v, is_value v = true /\ e ⇝ v) /\ ~ diverges step e.
Proof.
  intros e tau typed.
  (* The empty assignment fits the empty context, and changes nothing. *)
  destruct (fundamental Empty e tau [] typed) as (v & steps & reducible);
    [discriminate | discriminate |].
  rewrite close_nothing in steps.
  assert (value : is_value v = true).
  { destruct tau.
    - destruct reducible as [n ->]. reflexivity.
    - destruct reducible as (_ & x & body & -> & _). reflexivity. }
  assert (ends : e ⇝ v) by (split; auto using value_is_normal).
  split; [eauto | exact (the_only_run e v ends)].
Qed.
