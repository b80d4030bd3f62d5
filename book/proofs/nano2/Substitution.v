(** [substitute] is defined with fuel. These are the equations that the book gives for it,
    and what renaming a binder achieves. *)

From Stepbook Require Export nano2.Scope.

(** * The equations *)

Lemma renaming_keeps_depth e y z : depth (capturing e y (Var z)) = depth e.
Proof. induction e; simpl; try destruct (_ == y); simpl; congruence. Qed.

Lemma apart_keeps_depth y e x v z body :
  apart y e x v = (z, body) -> depth body = depth e.
Proof.
  unfold apart. destruct (_ && _); intros [= <- <-].
  - apply renaming_keeps_depth.
  - reflexivity.
Qed.

Lemma fuel_is_irrelevant x v : forall fuel fuel' e,
  depth e <= fuel -> depth e <= fuel' ->
  substitute_within fuel e x v = substitute_within fuel' e x v.
Proof.
  induction fuel as [| fuel IH]; intros [| fuel'] e enough enough';
    try (destruct e; simpl in enough, enough'; lia).
  destruct e as [n | y | e1 e2 | y e1 e2 | y e | e1 e2]; simpl in *.
  - (* n *) reflexivity.
  - (* y *) reflexivity.
  - (* e1 + e2 *) f_equal; apply IH; lia.
  - (* let y = e1 in e2 *)
    destruct (apart y e2 x v) as [z body] eqn:same. apply apart_keeps_depth in same.
    destruct (y == x); f_equal; apply IH; lia.
  - (* λy → e *)
    destruct (apart y e x v) as [z body] eqn:same. apply apart_keeps_depth in same.
    destruct (y == x); f_equal; apply IH; lia.
  - (* e1 e2 *) f_equal; apply IH; lia.
Qed.

Lemma substitute_Num n x v : substitute (Num n) x v = Num n.
Proof. reflexivity. Qed.

Lemma substitute_Var y x v : substitute (Var y) x v = if y == x then v else Var y.
Proof. reflexivity. Qed.

Lemma substitute_Add e1 e2 x v :
  substitute (Add e1 e2) x v = Add (substitute e1 x v) (substitute e2 x v).
Proof. unfold substitute. simpl. f_equal; apply fuel_is_irrelevant; lia. Qed.

Lemma substitute_Let y e1 e2 x v :
  substitute (Let y e1 e2) x v =
    if y == x then Let y (substitute e1 x v) e2
    else let (z, body) := apart y e2 x v in
      Let z (substitute e1 x v) (substitute body x v).
Proof.
  unfold substitute. simpl.
  destruct (apart y e2 x v) as [z body] eqn:same. apply apart_keeps_depth in same.
  destruct (y == x); f_equal; apply fuel_is_irrelevant; lia.
Qed.

Lemma substitute_Abs y e x v :
  substitute (Abs y e) x v =
    if y == x then Abs y e
    else let (z, body) := apart y e x v in Abs z (substitute body x v).
Proof.
  unfold substitute. simpl.
  destruct (apart y e x v) as [z body] eqn:same. apply apart_keeps_depth in same.
  rewrite same. reflexivity.
Qed.

Lemma substitute_App e1 e2 x v :
  substitute (App e1 e2) x v = App (substitute e1 x v) (substitute e2 x v).
Proof. unfold substitute. simpl. f_equal; apply fuel_is_irrelevant; lia. Qed.

(** * Closed terms *)

Lemma closed_is_apart y e x v : closed v -> apart y e x v = (y, e).
Proof.
  intros is_closed. unfold apart.
  destruct (contains_spec (free_variables v) y) as [free | _].
  - destruct (is_closed y free).
  - reflexivity.
Qed.

(** Substituting a closed term renames nothing. *)
Lemma substitute_closed e x v : closed v -> substitute e x v = capturing e x v.
Proof.
  intros is_closed.
  induction e as [n | y | e1 IH1 e2 IH2 | y e1 IH1 e2 IH2 | y e IH | e1 IH1 e2 IH2];
    simpl capturing.
  - apply substitute_Num.
  - apply substitute_Var.
  - rewrite substitute_Add. congruence.
  - rewrite substitute_Let, closed_is_apart by assumption. destruct (y == x); congruence.
  - rewrite substitute_Abs, closed_is_apart by assumption. destruct (y == x); congruence.
  - rewrite substitute_App. congruence.
Qed.

Lemma nothing_to_replace e x v : ~ In x (free_variables e) -> capturing e x v = e.
Proof.
  induction e as [n | y | e1 IH1 e2 IH2 | y e1 IH1 e2 IH2 | y e IH | e1 IH1 e2 IH2];
    simpl capturing.
  - reflexivity.
  - rewrite free_Var. destruct (equal_spec y x); congruence.
  - rewrite free_Add. intros absent. f_equal; tauto.
  - rewrite free_Let. intros absent. destruct (equal_spec y x); f_equal; auto 6.
  - rewrite free_Abs. intros absent. destruct (equal_spec y x); f_equal; auto 6.
  - rewrite free_App. intros absent. f_equal; tauto.
Qed.

(** * Renaming *)

(** The renamed body has the free variables of the old one, with [z] in place of [y]. *)
Lemma free_renamed e y z w :
  ~ In z (names e) ->
  In w (free_variables (capturing e y (Var z))) <->
  In w (free_variables e) /\ w <> y \/ In y (free_variables e) /\ w = z.
Proof.
  induction e as [n | x | e1 IH1 e2 IH2 | x e1 IH1 e2 IH2 | x e IH | e1 IH1 e2 IH2];
    cbn [capturing names]; rewrite ?In_union, ?In_only; intros new.
  - rewrite !free_Num. tauto.
  - destruct (equal_spec x y); rewrite !free_Var; intuition congruence.
  - rewrite !free_Add, IH1, IH2 by tauto. clear. tauto.
  - destruct (equal_spec x y) as [-> | other]; rewrite !free_Let, IH1, ?IH2 by tauto;
      clear IH1 IH2; intuition congruence.
  - destruct (equal_spec x y) as [-> | other]; rewrite !free_Abs, ?IH by tauto;
      clear IH; intuition congruence.
  - rewrite !free_App, IH1, IH2 by tauto. clear. tauto.
Qed.

(** After [apart], the function has the same free variables, and needs no renaming. *)
Lemma apart_is_safe y e x v z body :
  y <> x -> apart y e x v = (z, body) ->
  (forall w, In w (free_variables (Abs z body)) <-> In w (free_variables (Abs y e))) /\
  z <> x /\
  ~ (In z (free_variables v) /\ In x (free_variables body)).
Proof.
  intros other. unfold apart.
  pose proof (fresh_is_new y (union (free_variables v) (names e))) as new.
  remember (fresh y (union (free_variables v) (names e))) as y' eqn:chosen. clear chosen.
  rewrite In_union in new.
  destruct (contains_spec (free_variables v) y) as [y_free |],
           (contains_spec (free_variables e) x) as [x_free |];
    intros [= <- <-]; try (split; [reflexivity | tauto]).
  (* That leaves the case in which y is renamed. *)
  assert (not_free : ~ In y' (free_variables e)) by auto using free_is_name.
  split; [| split].
  - intros w. rewrite !free_Abs, free_renamed by tauto. intuition congruence.
  - intros ->. tauto.
  - tauto.
Qed.
