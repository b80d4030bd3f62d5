(** When a variable is free in each form of expression. *)

From Stepbook Require Export nano2.Definitions.

Lemma free_Num z n : In z (free_variables (Num n)) <-> False.
Proof. apply In_nothing. Qed.

Lemma free_Var z x : In z (free_variables (Var x)) <-> z = x.
Proof. apply In_only. Qed.

Lemma free_Add z e1 e2 :
  In z (free_variables (Add e1 e2)) <->
  In z (free_variables e1) \/ In z (free_variables e2).
Proof. apply In_union. Qed.

Lemma free_Let z x e1 e2 :
  In z (free_variables (Let x e1 e2)) <->
  In z (free_variables e1) \/ In z (free_variables e2) /\ z <> x.
Proof. simpl. rewrite In_union, In_without, In_only. reflexivity. Qed.

Lemma free_Abs z x e :
  In z (free_variables (Abs x e)) <-> In z (free_variables e) /\ z <> x.
Proof. simpl. rewrite In_without, In_only. reflexivity. Qed.

Lemma free_App z e1 e2 :
  In z (free_variables (App e1 e2)) <->
  In z (free_variables e1) \/ In z (free_variables e2).
Proof. apply In_union. Qed.

Lemma free_is_name z e : In z (free_variables e) -> In z (names e).
Proof.
  induction e; cbn [free_variables names]; rewrite ?In_union, ?In_without; tauto.
Qed.
