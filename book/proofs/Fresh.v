(** The new name that substitution gives to a binder. *)

From Stepbook Require Export Sets.

(** [y] with as few primes added as make it new. No name that long is taken. *)
Fixpoint add_primes (fuel : nat) (y : string) (taken : set string) : string :=
  match fuel with
  | 0 => y
  | S fuel => if contains taken y then add_primes fuel (y ++ "'") taken else y
  end.

Definition fresh (y : string) (taken : set string) : string :=
  add_primes (S (list_max (map String.length taken))) y taken.

Lemma prime_lengthens y : String.length (y ++ "'") = S (String.length y).
Proof. induction y; simpl; congruence. Qed.

(** A name that is still taken when the fuel runs out has gained that many primes. *)
Lemma add_primes_lengthens taken : forall fuel y,
  In (add_primes fuel y taken) taken ->
  String.length (add_primes fuel y taken) = fuel + String.length y.
Proof.
  induction fuel as [| fuel IH]; intros y; simpl; [reflexivity |].
  destruct (contains_spec taken y); intros still_taken; [| contradiction].
  rewrite (IH _ still_taken), prime_lengthens. lia.
Qed.

Lemma fresh_is_new y taken : ~ In (fresh y taken) taken.
Proof.
  intros is_taken.
  assert (short : String.length (fresh y taken) <= list_max (map String.length taken)).
  { pose proof (proj1 (list_max_le (map String.length taken) _) (le_n _)) as all.
    rewrite Forall_forall in all. apply all, in_map, is_taken. }
  unfold fresh in *. rewrite (add_primes_lengthens _ _ _ is_taken) in short. lia.
Qed.
