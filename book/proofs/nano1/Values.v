(** The values of nano1 are the numbers, and they do not step. *)

From Stepbook Require Export nano1.Definitions.

Lemma value_is_number v : is_value v = true -> exists n, v = Num n.
Proof. destruct v as [n | | |]; try discriminate. exists n. reflexivity. Qed.

Lemma value_is_normal v : is_value v = true -> normal_form step v.
Proof. intros value e steps. destruct steps; discriminate. Qed.
