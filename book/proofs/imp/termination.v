From Stepbook Require Import imp.Inversion imp.progress.

(* Refutes imp/termination *)
Theorem some_program_diverges :
  ~ (forall s, ~ diverges step s).
Proof.
  intros claim. pose (w := While True_ Skip). apply (claim (At w [])).
  pose (next c := match c with While _ _ => If True_ (Seq Skip w) Skip | If _ _ _ => Seq Skip w | _ => w end).
  exists (fun i => At (Nat.iter i next w) []). split; [reflexivity |]. intros i.
  assert (cycle : let c := Nat.iter i next w in c = w \/ c = next w \/ c = next (next w)).
  { induction i as [| i IH]; [auto |]. simpl in *. destruct IH as [-> | [-> | ->]]; auto. }
  (* While, If-True and Seq-Skip *)
  simpl in *. destruct cycle as [-> | [-> | ->]]; constructor.
Qed.

Lemma expression_work sigma a a' : sigma ⊢ a → a' -> awork a' < awork a.
Proof. induction 1; simpl; lia. Qed.

Lemma test_work sigma b b' : b_step sigma b b' -> bwork b' < bwork b.
Proof.
  induction 1 as [? ? ? ? ? left | ? ? ? ? ? right | ? n1 op n2 ? -> | | | | | |]; simpl; try lia.
  - (* Compare-L *) apply expression_work in left. lia.
  - (* Compare-R *) apply expression_work in right. lia.
  - (* Compare *) destruct (truth_value op n1 n2) as [-> | ->]; simpl; lia.
Qed.

Lemma command_work c : forall sigma c' sigma',
  At c sigma → At c' sigma' -> loop_free c = true -> loop_free c' = true /\ work c' < work c.
Proof.
  induction c as [| x a | c1 IH c2 _ | b c1 _ c2 _ | b c _]; intros sigma c' sigma' steps;
    invert steps; simpl; rewrite ?andb_true_iff; intros free.
  - (* Assign-Step *)
    match goal with H : _ ⊢ a → _ |- _ => apply expression_work in H end. intuition lia.
  - (* Assign *) auto.
  - (* Seq-Step *)
    match goal with H : At c1 _ → _ |- _ => apply IH in H end; intuition lia.
  - (* Seq-Skip *) intuition lia.
  - (* If-Step *) match goal with H : b_step _ b _ |- _ => apply test_work in H end. intuition lia.
  - (* If-True *) intuition lia.
  - (* If-False *) intuition lia.
  - (* While *) discriminate.
Qed.

(* Proves imp/termination#less-work *)
Lemma a_step_lowers_the_work : forall sigma,
  (forall a a', sigma ⊢ a → a' -> awork a' < awork a) /\
  (forall b b', b_step sigma b b' -> bwork b' < bwork b) /\
  (forall c c' sigma', At c sigma → At c' sigma' -> loop_free c = true ->
     loop_free c' = true /\ work c' < work c).
Proof. split; [| split]; eauto using expression_work, test_work, command_work. Qed.

(* Proves imp/termination#loop-free *)
(* [counted_steps step k] is a run of exactly [k] steps. *)
Theorem loop_free_programs_end : forall c sigma,
  loop_free c = true ->
  exists k sigma', counted_steps step k (At c sigma) (At Skip sigma') /\ k <= work c.
Proof.
  intros c. induction c as [c IH] using (induction_ltof1 _ work). intros sigma free.
  destruct (eq_dec c Skip) as [-> | unfinished].
  - exists 0, sigma. split; constructor.
  - destruct (progress c sigma unfinished) as [[c' sigma1] first].
    destruct (command_work _ _ _ _ first free) as [still_free less].
    destruct (IH c' less sigma1 still_free) as [k [sigma' [rest in_time]]].
    exists (S k), sigma'. split; [econstructor; eassumption | lia].
Qed.
