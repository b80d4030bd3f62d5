From Stepbook Require Import rpn.Definitions.

(* Proves rpn/well-formed *)
(* An integer, since the count of a bad program may fall below 0. *)
Fixpoint numbers_less_operators (xs : program) : Z :=
  match xs with
  | Empty => 0
  | Cons (Num _) xs => numbers_less_operators xs + 1
  | Cons (Op _) xs => numbers_less_operators xs - 1
  end.

Definition count (h : nat) (xs : program) : Z := Z.of_nat h + numbers_less_operators xs.

Definition balanced (h : nat) (xs : program) : Prop :=
  (forall before op after,
     xs = followed_by before (Cons (Op op) after) -> (count h before >= 2)%Z) /\
  count h xs = 1%Z.

Theorem counting : forall h xs, h ⊢ xs Ok <-> balanced h xs.
Proof.
  intros h xs. revert h. unfold balanced, count.
  induction xs as [| [n | op] xs IH]; intros h; simpl numbers_less_operators; split.
  (* ε *)
  - intros ok. inversion ok. split; [intros [|]; discriminate | reflexivity].
  - intros [_ at_end]. replace h with 1 by lia. apply well_formed_Empty.
  (* n xs *)
  - intros ok. inversion ok as [| ? ? ? rest |]; subst.
    apply IH in rest as [never_short at_end]. split; [| lia].
    intros [| x before] op after [= <- ->].
    specialize (never_short before op after eq_refl). simpl numbers_less_operators. lia.
  - intros [never_short at_end]. apply well_formed_Num, IH. split; [| lia].
    intros before op after ->.
    specialize (never_short (Cons (Num n) before) op after eq_refl).
    simpl numbers_less_operators in never_short. lia.
  (* ⊙ xs *)
  - intros ok. inversion ok as [| | ? ? ? two rest]; subst. apply Nat.leb_le in two.
    apply IH in rest as [never_short at_end]. split; [| lia].
    intros [| x before] op' after [= <- ->]; simpl numbers_less_operators.
    + (* The first operator *) lia.
    + (* A later one *) specialize (never_short before op' after eq_refl). lia.
  - intros [never_short at_end].
    pose proof (never_short Empty op xs eq_refl) as two.
    simpl numbers_less_operators in two.
    apply well_formed_Op; [apply Nat.leb_le; lia |]. apply IH. split; [| lia].
    intros before op' after ->.
    specialize (never_short (Cons (Op op) before) op' after eq_refl).
    simpl numbers_less_operators in never_short. lia.
Qed.
