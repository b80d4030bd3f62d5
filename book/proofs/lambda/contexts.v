From Stepbook Require Import lambda.Definitions.
From Stepbook Require lambda.Rules_by_value.

(* Proves lambda/contexts *)
Theorem contexts_give_the_same_steps : forall e e',
  Rules_by_value.step e e' <->
  exists k x body v,
    is_evaluation_context k = true /\ is_value v = true /\
    e = plug k (App (Abs x body) v) /\ e' = plug k (substitute body x v).
Proof.
  intros e e'. split.
  - induction 1 as [x body v value | e1 e2 e1' _ (k & x & body & v & fits & value & -> & ->)
                   | v1 e2 e2' value1 _ (k & x & body & v & fits & value & -> & ->)].
    + (* Beta *) exists Hole, x, body, v. auto.
    + (* App-L *) exists (Function k e2), x, body, v. auto.
    + (* App-R *) exists (Argument v1 k), x, body, v. simpl. rewrite value1. auto.
  - intros (k & x & body & v & fits & value & -> & ->).
    induction k as [| k IH e2 | v1 k IH | y k _]; simpl in *.
    + (* □ *) apply Rules_by_value.Beta, value.
    + (* k e2 *) apply Rules_by_value.App_L, IH, fits.
    + (* v1 k *) apply andb_prop in fits as [value1 fits]. apply Rules_by_value.App_R; auto.
    + (* No evaluation context has its hole under a λ. *) discriminate.
Qed.

Lemma filled_is_no_value k e1 e2 :
  is_evaluation_context k = true -> is_value (plug k (App e1 e2)) = true -> False.
Proof. destruct k; discriminate. Qed.

(* Proves lambda/contexts#unique *)
Definition is_redex (r : term) : Prop :=
  exists x body v, r = App (Abs x body) v /\ is_value v = true.

Lemma unique_decomposition : forall k1 k2 r1 r2,
  is_evaluation_context k1 = true -> is_evaluation_context k2 = true ->
  is_redex r1 -> is_redex r2 ->
  plug k1 r1 = plug k2 r2 -> k1 = k2 /\ r1 = r2.
Proof.
  intros k1 k2 r1 r2 fits1 fits2 (x1 & b1 & v1 & -> & value1) (x2 & b2 & v2 & -> & value2).
  revert k2 fits2.
  induction k1 as [| k1 IH e1 | e1 k1 IH | y k1 _]; intros [| k2 e2 | e2 k2 | z k2] fits2;
    try discriminate; simpl in *; intros [= functions arguments];
    try apply andb_prop in fits1 as [left1 fits1]; try apply andb_prop in fits2 as [left2 fits2].
  (* Where the two holes lie in different places, a value would have to hold a redex. *)
  - (* □ and □ *) split; congruence.
  - (* □ and k e *) destruct k2; discriminate.
  - (* □ and v k *) subst v1. destruct (filled_is_no_value _ _ _ fits2 value1).
  - (* k e and □ *) destruct k1; discriminate.
  - (* k e and k e *) destruct (IH fits1 k2 fits2 functions). split; congruence.
  - (* k e and v k *) subst e2. destruct (filled_is_no_value _ _ _ fits1 left2).
  - (* v k and □ *) subst v2. destruct (filled_is_no_value _ _ _ fits1 value2).
  - (* v k and k e *) subst e1. destruct (filled_is_no_value _ _ _ fits2 left1).
  - (* v k and v k *) destruct (IH fits1 k2 fits2 arguments). split; congruence.
Qed.
