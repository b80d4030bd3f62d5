(** When a variable is free in each form of expression. *)

From Stepbook Require Export nano1.Definitions.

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

Lemma closed_Add e1 e2 : closed (Add e1 e2) -> closed e1 /\ closed e2.
Proof. intros whole. split; intros z free; apply (whole z), free_Add; auto. Qed.

Lemma closed_definition x e1 e2 : closed (Let x e1 e2) -> closed e1.
Proof. intros whole z free. apply (whole z), free_Let. auto. Qed.
