From Stepbook Require Import rewrite.Definitions.

(* The claim fails in every algebra that has an operation and a value. *)
Lemma two_successors {Alg : Algebra} (f : F) (v : V) :
  exists e e' e'', e → e' /\ e → e'' /\ e' <> e''.
Proof.
  pose (r := App f (Val v) (Val v)). pose (w := Val (phi f v v)).
  exists (App f r r), (App f w r), (App f r w). split; [| split].
  - apply R_Left, R_Op.
  - apply R_Right, R_Op.
  - discriminate.
Qed.

(* Refutes rewrite/determinacy *)
Theorem not_determinate :
  ~ (forall (Alg : Algebra) e e' e'', e → e' -> e → e'' -> e' = e'').
Proof.
  intros claim. pose (addition := {| V := nat; F := unit; phi := fun _ => Nat.add |}).
  destruct (@two_successors addition tt 1) as (e & e' & e'' & first & second & differ).
  exact (differ (claim addition e e' e'' first second)).
Qed.
