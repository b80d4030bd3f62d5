(** Equality up to renaming, and why the names that [substitute] picks do not matter. *)

From Stepbook Require Export nano2.Substitution.

Inductive nameless : Type :=
  | Nameless_Num (n : nat)
  | Free (x : string)
  | Index (i : nat)
  | Nameless_Add (t1 t2 : nameless)
  | Nameless_Let (t1 t2 : nameless)
  | Nameless_Abs (t : nameless)
  | Nameless_App (t1 t2 : nameless).

(** What [x] becomes under some [binders], of which the nearest comes first. *)
Fixpoint occurrence (binders : list string) (x : string) : nameless :=
  match binders with
  | [] => Free x
  | y :: outer =>
      if y == x then Index 0
      else match occurrence outer x with Index i => Index (S i) | t => t end
  end.

Fixpoint under (binders : list string) (e : expr) : nameless :=
  match e with
  | Num n => Nameless_Num n
  | Var x => occurrence binders x
  | Add e1 e2 => Nameless_Add (under binders e1) (under binders e2)
  | Let x e1 e2 => Nameless_Let (under binders e1) (under (x :: binders) e2)
  | Abs x e => Nameless_Abs (under (x :: binders) e)
  | App e1 e2 => Nameless_App (under binders e1) (under binders e2)
  end.

(** Equal up to renaming: the two have the same nameless form. *)
Notation "e1 '≡' e2" := (under [] e1 = under [] e2) (at level 70).

(** [t] with a copy of [u] at each index that points just past the [k] binders above [t]. *)
Fixpoint put (t : nameless) (k : nat) (u : nameless) : nameless :=
  match t with
  | Index i => if i =? k then u else t
  | Nameless_Add t1 t2 => Nameless_Add (put t1 k u) (put t2 k u)
  | Nameless_Let t1 t2 => Nameless_Let (put t1 k u) (put t2 (S k) u)
  | Nameless_Abs t => Nameless_Abs (put t (S k) u)
  | Nameless_App t1 t2 => Nameless_App (put t1 k u) (put t2 k u)
  | _ => t
  end.

(** * Variables *)

Lemma occurrence_free binders x : ~ In x binders -> occurrence binders x = Free x.
Proof.
  induction binders as [| y outer IH]; simpl; intros absent; [reflexivity |].
  destruct (equal_spec y x); [tauto |]. rewrite IH by tauto. reflexivity.
Qed.

Lemma occurrence_bound binders more x :
  In x binders ->
  exists i, i < List.length binders /\
    occurrence binders x = Index i /\ occurrence (binders ++ more) x = Index i.
Proof.
  induction binders as [| y outer IH]; simpl; intros bound; [contradiction |].
  destruct (equal_spec y x); [exists 0; auto with arith |].
  destruct IH as (i & near & -> & ->); [tauto |]. exists (S i). auto with arith.
Qed.

Lemma occurrence_outermost binders y x :
  ~ In x binders ->
  occurrence (binders ++ [y]) x = if y == x then Index (List.length binders) else Free x.
Proof.
  induction binders as [| z outer IH]; simpl; intros absent; [reflexivity |].
  destruct (equal_spec z x); [tauto |].
  rewrite IH by tauto. destruct (y == x); reflexivity.
Qed.

(** * Terms *)

Lemma under_agrees e : forall binders others,
  (forall w, In w (free_variables e) -> occurrence binders w = occurrence others w) ->
  under binders e = under others e.
Proof.
  induction e as [n | y | e1 IH1 e2 IH2 | y e1 IH1 e2 IH2 | y e IH | e1 IH1 e2 IH2];
    intros binders others agree; simpl.
  - reflexivity.
  - apply agree, free_Var. reflexivity.
  - f_equal; [apply IH1 | apply IH2]; intros w free; apply agree, free_Add; auto.
  - f_equal; [apply IH1 | apply IH2]; intros w free; simpl.
    + apply agree, free_Let. auto.
    + destruct (equal_spec y w); [| rewrite agree by (apply free_Let; auto)]; reflexivity.
  - f_equal. apply IH. intros w free. simpl.
    destruct (equal_spec y w); [| rewrite agree by (apply free_Abs; auto)]; reflexivity.
  - f_equal; [apply IH1 | apply IH2]; intros w free; apply agree, free_App; auto.
Qed.

Lemma under_renamed y z e : forall binders others,
  ~ In z (names e) -> occurrence others z = occurrence binders y ->
  (forall w, w <> y -> w <> z -> occurrence others w = occurrence binders w) ->
  under others (capturing e y (Var z)) = under binders e.
Proof.
  assert (body : forall x e binders others,
    (forall binders others,
       ~ In z (names e) -> occurrence others z = occurrence binders y ->
       (forall w, w <> y -> w <> z -> occurrence others w = occurrence binders w) ->
       under others (capturing e y (Var z)) = under binders e) ->
    z <> x -> ~ In z (names e) -> occurrence others z = occurrence binders y ->
    (forall w, w <> y -> w <> z -> occurrence others w = occurrence binders w) ->
    under (x :: others) (if x == y then e else capturing e y (Var z)) =
    under (x :: binders) e).
  { intros x e0 binders others IH not_x new renamed rest.
    destruct (equal_spec x y) as [-> | other].
    - apply under_agrees. intros w free%free_is_name. simpl.
      destruct (equal_spec y w); [| rewrite rest by congruence]; reflexivity.
    - apply IH; [exact new | |]; simpl.
      + rewrite renamed. destruct (equal_spec x z), (equal_spec x y); congruence.
      + intros w not_y not_z. rewrite rest by assumption. reflexivity. }
  induction e as [n | x | e1 IH1 e2 IH2 | x e1 IH1 e2 IH2 | x e IH | e1 IH1 e2 IH2];
    intros binders others; cbn [capturing names under];
    rewrite ?In_union, ?In_only; intros new renamed rest.
  - reflexivity.
  - destruct (equal_spec x y) as [-> | other]; simpl; auto.
  - f_equal; [apply IH1 | apply IH2]; tauto.
  - f_equal; [apply IH1 | apply body]; tauto.
  - f_equal. apply body; tauto.
  - f_equal; [apply IH1 | apply IH2]; tauto.
Qed.

(** Renaming a binder keeps the nameless form of its body. *)
Lemma under_apart y e x v z body binders :
  apart y e x v = (z, body) -> under (z :: binders) body = under (y :: binders) e.
Proof.
  unfold apart. pose proof (fresh_is_new y (union (free_variables v) (names e))) as new.
  remember (fresh y (union (free_variables v) (names e))) as y' eqn:chosen. clear chosen.
  rewrite In_union in new. destruct (_ && _); intros [= <- <-]; [| reflexivity].
  apply under_renamed; simpl.
  - tauto.
  - rewrite !equal_refl. reflexivity.
  - intros w not_y not_z. destruct (equal_spec y' w), (equal_spec y w); congruence.
Qed.

(** A binder that is hidden by a nearer one of the same name has no occurrences. *)
Lemma put_hidden x u e : forall binders,
  In x binders ->
  under binders e = put (under (binders ++ [x]) e) (List.length binders) u.
Proof.
  induction e as [n | y | e1 IH1 e2 IH2 | y e1 IH1 e2 IH2 | y e IH | e1 IH1 e2 IH2];
    intros binders hidden; simpl.
  - reflexivity.
  - destruct (in_dec string_dec y binders) as [bound | free].
    + destruct (occurrence_bound binders [x] y bound) as (i & near & -> & ->). simpl.
      destruct (Nat.eqb_spec i (List.length binders)); [lia | reflexivity].
    + rewrite occurrence_outermost, occurrence_free by exact free.
      destruct (equal_spec x y); [congruence | reflexivity].
  - f_equal; auto.
  - f_equal; [auto | apply (IH2 (y :: binders)); right; exact hidden].
  - f_equal. apply (IH (y :: binders)). right. exact hidden.
  - f_equal; auto.
Qed.

(** On nameless forms, substitution puts a copy of [v] at each [x] and does nothing else. *)
Definition only_copies (x : string) (v e : expr) : Prop := forall binders,
  ~ In x binders ->
  (In x (free_variables e) -> forall w, In w (free_variables v) -> ~ In w binders) ->
  under binders (substitute e x v) =
  put (under (binders ++ [x]) e) (List.length binders) (under [] v).

Lemma function_only_copies x v y e :
  (forall body, depth body = depth e -> only_copies x v body) ->
  only_copies x v (Abs y e).
Proof.
  intros IH binders outside safe. rewrite substitute_Abs.
  destruct (equal_spec y x) as [-> | other].
  - simpl. f_equal. apply (put_hidden x _ e (x :: binders)). left. reflexivity.
  - destruct (apart y e x v) as [z body] eqn:renamed.
    destruct (apart_is_safe _ _ _ _ _ _ other renamed) as (same & not_x & no_capture).
    simpl. f_equal. rewrite <- (under_apart _ _ _ _ _ _ _ renamed).
    apply (IH body (apart_keeps_depth _ _ _ _ _ _ renamed) (z :: binders)); simpl.
    + tauto.
    + intros free w in_v [<- | bound]; [tauto |].
      apply (safe ltac:(apply same, free_Abs; auto) w in_v bound).
Qed.

Lemma substitution_only_copies x v e : only_copies x v e.
Proof.
  induction e as [e IH] using (induction_ltof1 _ depth). unfold ltof in IH.
  destruct e as [n | y | e1 e2 | y e1 e2 | y e | e1 e2]; simpl in IH.
  - (* n *) intros binders _ _. reflexivity.
  - (* A variable *)
    intros binders outside safe. rewrite substitute_Var.
    destruct (equal_spec y x) as [-> | other]; simpl.
    + rewrite occurrence_outermost, equal_refl by exact outside. simpl.
      rewrite Nat.eqb_refl. apply under_agrees. intros w free.
      apply occurrence_free, safe; [apply free_Var; reflexivity | exact free].
    + destruct (in_dec string_dec y binders) as [bound | free].
      * destruct (occurrence_bound binders [x] y bound) as (i & near & -> & ->). simpl.
        destruct (Nat.eqb_spec i (List.length binders)); [lia | reflexivity].
      * rewrite occurrence_outermost, occurrence_free by exact free.
        destruct (equal_spec x y); [congruence | reflexivity].
  - (* e1 + e2 *)
    intros binders outside. rewrite substitute_Add, free_Add. intros safe. simpl.
    f_equal; (apply IH; [lia | exact outside | auto]).
  - (* let y = e1 in e2, whose name and body go as a function's do *)
    assert (IH2 : only_copies x v (Abs y e2)).
    { apply function_only_copies. intros body same. apply IH. lia. }
    intros binders outside. specialize (IH2 binders outside). revert IH2.
    rewrite substitute_Let, substitute_Abs, free_Let, free_Abs.
    destruct (y == x), (apart y e2 x v); simpl; intros IH2 safe;
      (f_equal; [apply IH; [lia | exact outside | auto] | injection IH2; auto]).
  - (* λy → e *) apply function_only_copies. intros body same. apply IH. lia.
  - (* e1 e2 *)
    intros binders outside. rewrite substitute_App, free_App. intros safe. simpl.
    f_equal; (apply IH; [lia | exact outside | auto]).
Qed.

(** So bodies and arguments that are equal up to renaming give results that are. *)
Lemma substitution_respects_renaming x1 e1 v1 x2 e2 v2 :
  under [x1] e1 = under [x2] e2 -> v1 ≡ v2 -> substitute e1 x1 v1 ≡ substitute e2 x2 v2.
Proof.
  intros bodies arguments.
  rewrite (substitution_only_copies x1 v1 e1 []), (substitution_only_copies x2 v2 e2 []);
    simpl; auto; congruence.
Qed.

Lemma renaming_keeps_values v1 v2 : v1 ≡ v2 -> is_value v1 = true -> is_value v2 = true.
Proof. destruct v1; try discriminate; destruct v2; try discriminate; reflexivity. Qed.
