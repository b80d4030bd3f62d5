(** The members of the sets that Prelude.v builds. *)

From Stepbook Require Export Prelude.

Lemma contains_In {A} `{DecEq A} (s : set A) a : contains s a = true <-> In a s.
Proof.
  unfold contains. rewrite existsb_exists. split.
  - intros [b [Hin Heq]]. destruct (equal_spec a b); congruence.
  - intros Hin. exists a. auto using equal_refl.
Qed.

Lemma contains_spec {A} `{DecEq A} (s : set A) a : reflect (In a s) (contains s a).
Proof. apply iff_reflect. symmetry. apply contains_In. Qed.

Lemma In_nothing {A} (a : A) : In a nothing <-> False.
Proof. reflexivity. Qed.

Lemma In_only {A} (a b : A) : In a (only b) <-> a = b.
Proof. simpl. intuition. Qed.

Lemma In_union {A} (s1 s2 : set A) a : In a (union s1 s2) <-> In a s1 \/ In a s2.
Proof. apply in_app_iff. Qed.

Lemma In_without {A} `{DecEq A} (s1 s2 : set A) a :
  In a (without s1 s2) <-> In a s1 /\ ~ In a s2.
Proof.
  unfold without. rewrite filter_In. destruct (contains_spec s2 a); simpl; intuition congruence.
Qed.
