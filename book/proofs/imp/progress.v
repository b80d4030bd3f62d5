From Stepbook Require Import imp.Inversion.

Lemma expression_progress sigma a : (exists n, a = Num n) \/ exists a', sigma ⊢ a → a'.
Proof.
  induction a as [n | x | a1 IH1 a2 IH2 | a1 IH1 a2 IH2 | a1 IH1 a2 IH2].
  1: (* n *) eauto.
  1: (* x *) eauto with imp.
  (* An operator: the left operand steps, or the right one, or both are numbers. *)
  all: right; destruct IH1 as [[n1 ->] | [a1' left]]; [destruct IH2 as [[n2 ->] | [a2' right]] |];
    eauto with imp.
Qed.

Lemma test_progress sigma b : b = True_ \/ b = False_ \/ exists b', b_step sigma b b'.
Proof.
  induction b as [| | a1 op a2 | b IH | b1 IH b2 _]; auto; right; right.
  - (* a1 ⊙ a2 *)
    destruct (expression_progress sigma a1) as [[n1 ->] | [a1' left]];
      [destruct (expression_progress sigma a2) as [[n2 ->] | [a2' right]] |]; eauto with imp.
  - (* ¬b *) destruct IH as [-> | [-> | [b' steps]]]; eauto with imp.
  - (* b1 ∧ b2 *) destruct IH as [-> | [-> | [b' steps]]]; eauto with imp.
Qed.

(* Proves imp/progress#expressions *)
Lemma expressions_progress : forall sigma,
  (forall a, (forall n, a <> Num n) -> exists a', sigma ⊢ a → a') /\
  (forall b, b <> True_ -> b <> False_ -> exists b', b_step sigma b b').
Proof.
  split.
  - intros a no_number. destruct (expression_progress sigma a) as [[n number] | steps];
      [destruct (no_number n number) | exact steps].
  - intros b. pose proof (test_progress sigma b). tauto.
Qed.

(* Proves imp/progress *)
Theorem progress : forall c sigma,
  c <> Skip -> exists s', At c sigma → s'.
Proof.
  intros c sigma. induction c as [| x a | c1 IH c2 _ | b c1 _ c2 _ | b c _]; intros unfinished.
  - (* skip *) contradiction.
  - (* x := a *) destruct (expression_progress sigma a) as [[n ->] | [a' steps]]; eauto with imp.
  - (* c1; c2 *)
    destruct (eq_dec c1 Skip) as [-> | other]; [| destruct (IH other) as [[c1' sigma'] steps]];
      eauto with imp.
  - (* if *) destruct (test_progress sigma b) as [-> | [-> | [b' steps]]]; eauto with imp.
  - (* while *) eauto with imp.
Qed.
