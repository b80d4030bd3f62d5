(** Taking derivations apart. *)

From Stepbook Require Export imp.Definitions.

Create HintDb imp.
#[export] Hint Constructors a_step b_step step a_eval b_eval big : imp.

Ltac invert H := inversion H; subst; clear H.

(** What is finished does not step. *)
Ltac finished :=
  match goal with
  | H : _ ⊢ Num _ → _ |- _ => inversion H
  | H : b_step _ True_ _ |- _ => inversion H
  | H : b_step _ False_ _ |- _ => inversion H
  | H : At Skip _ → _ |- _ => inversion H
  end.

Lemma truth_value op n1 n2 : truth op n1 n2 = True_ \/ truth op n1 n2 = False_.
Proof. destruct op; simpl; match goal with |- context [if ?t then _ else _] => destruct t end; auto. Qed.

(** The only big step of a truth value is to itself. *)
Lemma truth_evaluates sigma op n1 n2 v : b_eval sigma (truth op n1 n2) v <-> v = truth op n1 n2.
Proof.
  destruct (truth_value op n1 n2) as [-> | ->];
    (split; [now inversion 1 | intros ->; constructor]).
Qed.
