(** Closing a term: the book's e[γ], which replaces several variables at once. *)

From Stepbook Require Export nano2.Scope.

Definition assignment := store string expr.

Definition assigns_closed_values (gamma : assignment) : Prop :=
  forall x v, entry gamma x = Some v -> closed v /\ is_value v = true.

(** γ − x *)
Fixpoint except (gamma : assignment) (x : string) : assignment :=
  match gamma with
  | [] => []
  | (y, v) :: rest => if y == x then except rest x else (y, v) :: except rest x
  end.

(** e[γ] *)
Fixpoint close (e : expr) (gamma : assignment) : expr :=
  match e with
  | Num n => Num n
  | Var x => match entry gamma x with Some v => v | None => Var x end
  | Add e1 e2 => Add (close e1 gamma) (close e2 gamma)
  | Let x e1 e2 => Let x (close e1 gamma) (close e2 (except gamma x))
  | Abs x e => Abs x (close e (except gamma x))
  | App e1 e2 => App (close e1 gamma) (close e2 gamma)
  end.

Lemma entry_except gamma x z :
  entry (except gamma x) z = if x == z then None else entry gamma z.
Proof.
  induction gamma as [| [y v] rest IH]; simpl.
  - destruct (x == z); reflexivity.
  - destruct (equal_spec y x); simpl; rewrite IH;
      destruct (equal_spec x z), (equal_spec y z); congruence.
Qed.

Lemma except_assigns gamma x :
  assigns_closed_values gamma -> assigns_closed_values (except gamma x).
Proof.
  intros values z v. rewrite entry_except.
  destruct (x == z); [discriminate | apply values].
Qed.

Lemma update_assigns gamma x v :
  assigns_closed_values gamma -> closed v /\ is_value v = true ->
  assigns_closed_values (update gamma x v).
Proof.
  intros values value z w. simpl. destruct (x == z); [congruence | apply values].
Qed.

(** Removals can be made in either order, and one removal is as good as two. *)
Lemma except_swap gamma x y : except (except gamma x) y = except (except gamma y) x.
Proof.
  induction gamma as [| [z v] rest IH]; simpl; [reflexivity |].
  destruct (z == x) eqn:is_x, (z == y) eqn:is_y; simpl; rewrite ?is_x, ?is_y; congruence.
Qed.

Lemma except_twice gamma x : except (except gamma x) x = except gamma x.
Proof.
  induction gamma as [| [z v] rest IH]; simpl; [reflexivity |].
  destruct (z == x) eqn:is_x; simpl; rewrite ?is_x; congruence.
Qed.

Lemma close_nothing e : close e [] = e.
Proof. induction e; simpl; congruence. Qed.

(** What is still free in e[γ] was free in e, and γ does not assign it. *)
Lemma free_close z e : forall gamma,
  assigns_closed_values gamma -> In z (free_variables (close e gamma)) ->
  In z (free_variables e) /\ entry gamma z = None.
Proof.
  induction e as [n | x | e1 IH1 e2 IH2 | x e1 IH1 e2 IH2 | x e IH | e1 IH1 e2 IH2];
    intros gamma values; simpl close.
  - rewrite free_Num. tauto.
  - destruct (entry gamma x) as [v |] eqn:found.
    + intros free. destruct (proj1 (values x v found) z free).
    + rewrite free_Var. intros ->. auto.
  - rewrite !free_Add. specialize (IH1 _ values). specialize (IH2 _ values). tauto.
  - rewrite !free_Let. specialize (IH1 _ values).
    specialize (IH2 _ (except_assigns gamma x values)). rewrite entry_except in IH2.
    destruct (equal_spec x z) as [-> | other]; tauto.
  - rewrite !free_Abs.
    specialize (IH _ (except_assigns gamma x values)). rewrite entry_except in IH.
    destruct (equal_spec x z) as [-> | other]; tauto.
  - rewrite !free_App. specialize (IH1 _ values). specialize (IH2 _ values). tauto.
Qed.
