(** Why the names that [substitute] picks do not matter, so that a proof may pick its own. *)

From Stepbook Require Export lambda.Definitions.

(** The substitution of [a] for [x] alone. *)
Definition put (x : string) (a : nameless) (v : variable) : nameless :=
  match v with
  | Free y => if y == x then a else Ref v
  | Index _ => Ref v
  end.

(** * Free variables *)

Lemma free_Var z x : In z (free_variables (Var x)) <-> z = x.
Proof. apply In_only. Qed.

Lemma free_Abs z x e : In z (free_variables (Abs x e)) <-> In z (free_variables e) /\ z <> x.
Proof. simpl. rewrite In_without, In_only. reflexivity. Qed.

Lemma free_App z e1 e2 :
  In z (free_variables (App e1 e2)) <-> In z (free_variables e1) \/ In z (free_variables e2).
Proof. apply In_union. Qed.

Lemma free_is_name z e : In z (free_variables e) -> In z (names e).
Proof. induction e; cbn [free_variables names]; rewrite ?In_union, ?In_without; tauto. Qed.

Fixpoint occurs (z : string) (t : nameless) : Prop :=
  match t with
  | Ref v => v = Free z
  | Lam t => occurs z t
  | Ap t1 t2 => occurs z t1 \/ occurs z t2
  end.

Lemma occurs_rename z (kept : Prop) t : forall f,
  (forall v, f v = Free z <-> v = Free z /\ kept) -> occurs z (rename f t) <-> occurs z t /\ kept.
Proof.
  induction t as [v | t IH | t1 IH1 t2 IH2]; intros f keeps; simpl.
  - apply keeps.
  - assert (same : forall v, deeper v = Free z <-> v = Free z) by (intros []; simpl; easy).
    apply IH. intros [x | [| i]]; simpl; rewrite ?same, ?keeps; intuition discriminate.
  - rewrite (IH1 f keeps), (IH2 f keeps). tauto.
Qed.

(** The nameless form shows the free variables, so renaming keeps them. *)
Lemma free_occurs z e : In z (free_variables e) <-> occurs z ⟦e⟧.
Proof.
  induction e as [x | x e IH | e1 IH1 e2 IH2].
  - rewrite free_Var. simpl. intuition congruence.
  - rewrite free_Abs, IH. symmetry. apply (occurs_rename z _ ⟦e⟧ (bind x)).
    intros [y | i]; simpl; [destruct (equal_spec y x) |]; intuition congruence.
  - rewrite free_App, IH1, IH2. reflexivity.
Qed.

(** All that matters of a substitution is what it puts for the free variables. *)
Lemma only_free_matter e : forall r s,
  (forall w, In w (free_variables e) -> r (Free w) = s (Free w)) -> replace r ⟦e⟧ = replace s ⟦e⟧.
Proof.
  induction e as [x | x e IH | e1 IH1 e2 IH2]; intros r s agree; simpl.
  - apply agree, free_Var. reflexivity.
  - rewrite !replace_rename. f_equal. apply IH. intros w free. simpl.
    destruct (equal_spec w x); simpl; [| rewrite agree by (apply free_Abs; auto)]; reflexivity.
  - f_equal; [apply IH1 | apply IH2]; intros w free; apply agree, free_App; auto.
Qed.

Lemma nothing_to_replace e x a : ~ In x (free_variables e) -> replace (put x a) ⟦e⟧ = ⟦e⟧.
Proof.
  intros absent. rewrite <- (replace_nothing ⟦e⟧) at 2. apply only_free_matter.
  intros w free. simpl. destruct (equal_spec w x); congruence.
Qed.

Lemma nothing_to_bind e x : ~ In x (free_variables e) -> rename (bind x) ⟦e⟧ = rename deeper ⟦e⟧.
Proof.
  intros absent. rewrite !rename_as_replace. apply only_free_matter.
  intros w free. simpl. destruct (equal_spec w x); congruence.
Qed.

(** * Substitution *)

(** It goes under a binder that captures nothing. *)
Lemma put_under_binder y e x a :
  y <> x -> ~ (In y (free_variables a) /\ In x (free_variables e)) ->
  replace (put x ⟦a⟧) ⟦Abs y e⟧ = Lam (rename (bind y) (replace (put x ⟦a⟧) ⟦e⟧)).
Proof.
  intros other safe. simpl. rewrite replace_rename, rename_replace. f_equal.
  apply only_free_matter. intros w free. simpl.
  destruct (equal_spec w y) as [-> | not_y]; simpl.
  - destruct (equal_spec y x); [contradiction |]. simpl. rewrite equal_refl. reflexivity.
  - destruct (equal_spec w x) as [-> | not_x]; simpl.
    + symmetry. apply nothing_to_bind. tauto.
    + destruct (equal_spec w y); [contradiction | reflexivity].
Qed.

Lemma renamed_body e y z :
  ~ In z (names e) -> ⟦capturing e y (Var z)⟧ = replace (put y ⟦Var z⟧) ⟦e⟧.
Proof.
  induction e as [x | x e IH | e1 IH1 e2 IH2]; cbn [capturing names];
    rewrite ?In_union, ?In_only; intros new.
  - simpl. destruct (x == y); reflexivity.
  - destruct (equal_spec x y) as [-> | other].
    + symmetry. apply nothing_to_replace. rewrite free_Abs. tauto.
    + rewrite put_under_binder, <- IH; rewrite ?free_Var; intuition congruence.
  - simpl. rewrite IH1, IH2 by tauto. reflexivity.
Qed.

(** To give a binder a new name is to keep the nameless form. *)
Lemma renamed_binder e y z : ~ In z (names e) -> Abs z (capturing e y (Var z)) ≡ Abs y e.
Proof.
  intros new. simpl. rewrite renamed_body, rename_replace, rename_as_replace by exact new. f_equal.
  apply only_free_matter. intros w free%free_is_name. simpl. destruct (w == y); simpl.
  - rewrite equal_refl. reflexivity.
  - destruct (equal_spec w z); congruence.
Qed.

Lemma renaming_keeps_depth e y z : depth (capturing e y (Var z)) = depth e.
Proof. induction e; simpl; try destruct (_ == y); simpl; congruence. Qed.

(** On nameless forms, substitution puts a copy of [a] at each [x] and does nothing else. *)
Theorem substitution_only_copies e x a : ⟦substitute e x a⟧ = replace (put x ⟦a⟧) ⟦e⟧.
Proof.
  unfold substitute. generalize (le_n (depth e)). generalize (depth e) at 2 3. intros fuel.
  revert e. induction fuel as [| fuel IH]; intros [y | y e | e1 e2] enough;
    simpl in enough; try lia; cbn [substitute_within]; change free_names with free_variables.
  - (* A variable *) simpl. destruct (y == x); reflexivity.
  - destruct (equal_spec y x) as [-> | other]; [| destruct (_ && _) eqn:captures].
    + (* λx → e *) symmetry. apply nothing_to_replace. rewrite free_Abs. tauto.
    + (* λy → e, where y is renamed to z *)
      apply andb_prop in captures as [_ x_in_e%contains_In%free_is_name].
      pose proof (fresh_is_new y (union (free_variables a) (names e))) as new.
      set (z := fresh _ _) in *. rewrite In_union in new.
      rewrite <- (renamed_binder e y z), put_under_binder, <- IH;
        rewrite ?renaming_keeps_depth; auto with arith; intuition congruence.
    + (* λy → e, where y captures nothing *)
      rewrite put_under_binder, <- IH; auto with arith.
      rewrite <- !contains_In, <- andb_true_iff. congruence.
  - (* e1 e2 *) simpl. rewrite !IH by lia. reflexivity.
Qed.

(** So the right side of Beta is a [call]. *)
Corollary substitution_is_call e x a : ⟦substitute e x a⟧ = call (rename (bind x) ⟦e⟧) ⟦a⟧.
Proof.
  unfold call. rewrite substitution_only_copies, replace_rename. apply replace_agrees.
  intros [y | i]; simpl; [destruct (y == x) |]; reflexivity.
Qed.

Corollary substitution_respects_renaming e d x a b :
  e ≡ d -> a ≡ b -> substitute e x a ≡ substitute d x b.
Proof. rewrite !substitution_only_copies. congruence. Qed.

Corollary nothing_to_substitute e x a : ~ In x (free_variables e) -> substitute e x a ≡ e.
Proof. rewrite substitution_only_copies. apply nothing_to_replace. Qed.

(** * Substitution as on paper *)

Lemma spare_fuel x a : forall m n e,
  depth e <= m -> depth e <= n -> substitute_within m e x a = substitute_within n e x a.
Proof.
  induction m as [| m IH]; intros [| n] [y | y e | e1 e2]; simpl; intros; try lia; trivial.
  - rewrite !(IH n) by (rewrite ?renaming_keeps_depth; lia). reflexivity.
  - rewrite !(IH n) by lia. reflexivity.
Qed.

Lemma substitute_Var y x a : substitute (Var y) x a = if y == x then a else Var y.
Proof. reflexivity. Qed.

Lemma substitute_Abs y e x a :
  y <> x -> ~ In y (free_variables a) -> substitute (Abs y e) x a = Abs y (substitute e x a).
Proof.
  intros other safe. unfold substitute. simpl. change free_names with free_variables.
  destruct (equal_spec y x), (contains_spec (free_variables a) y); easy.
Qed.

Lemma substitute_App e1 e2 x a :
  substitute (App e1 e2) x a = App (substitute e1 x a) (substitute e2 x a).
Proof. unfold substitute. simpl. f_equal; apply spare_fuel; lia. Qed.

(** The variable convention: if renaming does not affect [P], an induction may suppose that each
    binder avoids any given names. *)
Theorem induction_avoiding (taken : set string) (P : term -> Prop) :
  (forall e d, e ≡ d -> P e -> P d) ->
  (forall x, P (Var x)) ->
  (forall x e, ~ In x taken -> P e -> P (Abs x e)) ->
  (forall e1 e2, P e1 -> P e2 -> P (App e1 e2)) ->
  forall e, P e.
Proof.
  intros renaming variable function application.
  induction e as [[x | x e | e1 e2] IH] using (induction_ltof1 _ depth); unfold ltof in IH.
  - apply variable.
  - pose proof (fresh_is_new x (union taken (names e))) as new. rewrite In_union in new.
    eapply renaming; [apply renamed_binder | apply function, IH]; [eauto | tauto |].
    rewrite renaming_keeps_depth. simpl. lia.
  - apply application; apply IH; simpl; lia.
Qed.
