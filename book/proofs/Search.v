(** Running a judgment inside Coq, so that its outputs can be compared with Rust's.

    A search lists every output, or gives [None] if it runs out of fuel. *)

From Stepbook Require Export Prelude.

Definition answers (A : Type) := option (list A).

Definition answer {A} (a : A) : answers A := Some [a].
Definition give_up {A} : answers A := Some [].

Definition also {A} (r1 r2 : answers A) : answers A :=
  let? l1 := r1 in let? l2 := r2 in Some (l1 ++ l2).

Definition for_each {A B} (r : answers A) (next : A -> answers B) : answers B :=
  let? l := r in fold_right (fun a => also (next a)) give_up l.

Definition is_found {A} (a : A) (r : answers A) : Prop :=
  match r with Some l => In a l | None => False end.

Definition is_not_missed {A} (a : A) (r : answers A) : Prop :=
  match r with Some l => In a l | None => True end.

Lemma exactly {A} (r : answers A) (P : A -> Prop) l :
  (forall a, is_found a r -> P a) -> (forall a, P a -> is_not_missed a r) ->
  r = Some l -> forall a, In a l <-> P a.
Proof. intros Hsound Hcomplete -> a. split; [apply Hsound | apply Hcomplete]. Qed.

Lemma found_also {A} (a : A) r1 r2 : is_found a (also r1 r2) -> is_found a r1 \/ is_found a r2.
Proof. destruct r1, r2; simpl; auto using in_app_or. Qed.

Lemma found_for_each {A B} (b : B) (r : answers A) next :
  is_found b (for_each r next) -> exists a, is_found a r /\ is_found b (next a).
Proof.
  destruct r as [l |]; [| contradiction]. induction l as [| a l IH]; [contradiction |].
  intros [H | H]%found_also; [| destruct (IH H) as [a' [? ?]]]; eexists; simpl; eauto.
Qed.

Lemma not_missed_also {A} (a : A) r1 r2 :
  is_not_missed a r1 \/ is_not_missed a r2 -> is_not_missed a (also r1 r2).
Proof. destruct r1, r2; simpl; auto using in_or_app. Qed.

Lemma not_missed_for_each {A B} (a : A) (b : B) r next :
  is_not_missed a r -> is_not_missed b (next a) -> is_not_missed b (for_each r next).
Proof.
  destruct r as [l |]; [| trivial]. induction l as [| a' l IH]; [contradiction |].
  intros [-> | Hin] H; apply not_missed_also; [left; exact H | right; exact (IH Hin H)].
Qed.

Create HintDb search.

(** Follows the search to the answer, and applies the rule that was tried on the way. *)
Ltac search_is_sound :=
  intros;
  repeat match goal with
  | H : is_found _ give_up |- _ => destruct H
  | H : is_found _ (answer _) |- _ => destruct H as [<- | []]
  | H : is_found _ (also _ _) |- _ => apply found_also in H as [H | H]
  | H : is_found _ (for_each _ _) |- _ => apply found_for_each in H as [? [? H]]
  | H : is_found _ (if ?a == ?b then _ else _) |- _ =>
      is_var a; destruct (equal_spec a b) as [-> |]
  | H : is_found _ (match ?x with _ => _ end) |- _ =>
      first [is_var x; destruct x | destruct x eqn:?]
  | H : is_found _ (let _ := _ in _) |- _ => cbv zeta in H
  end;
  solve [econstructor; eauto using equal_refl with search].

Ltac find_rule :=
  cbv beta iota zeta;
  lazymatch goal with
  | |- is_not_missed _ (answer _) => left; reflexivity
  | |- is_not_missed _ (also _ _) => apply not_missed_also; ((left; find_rule) || (right; find_rule))
  | |- is_not_missed _ (for_each _ _) =>
      first [ apply (not_missed_for_each tt) | eapply not_missed_for_each ];
      [solve [eauto with search] | find_rule]
  | |- is_not_missed _ (if ?a == ?a then _ else _) => rewrite equal_refl; find_rule
  | |- is_not_missed _ (match ?x with _ => _ end) =>
      match goal with H : x = _ |- _ => rewrite H; find_rule end
  end.

(** Takes the last rule of a derivation, and finds the part of the search that tries it. *)
Ltac search_is_complete :=
  intros *; intros derivation; destruct derivation; subst;
  repeat match goal with output : unit |- _ => destruct output end;
  find_rule.

(** The positions of the rows on which a function does not give the result that Rust gave. *)
Definition disagreements {Q A} (agree : A -> A -> bool) (f : Q -> A) (rows : list (Q * A)) :=
  map fst (filter (fun '(_, (q, a)) => negb (agree (f q) a)) (combine (seq 0 (length rows)) rows)).

Definition same_members {A} `{DecEq A} (s1 s2 : set A) : bool :=
  forallb (contains s1) s2 && forallb (contains s2) s1.

Definition same_answers {A} `{DecEq A} (r1 r2 : answers A) : bool :=
  match r1, r2 with Some l1, Some l2 => same_members l1 l2 | _, _ => false end.
