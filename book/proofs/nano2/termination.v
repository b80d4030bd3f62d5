From Stepbook Require Import nano2.Definitions.

(* Refutes nano2/termination *)
Theorem some_program_diverges :
  ~ (forall e, closed e -> ~ diverges step e).
Proof.
  intros claim.
  pose (twice := App (Var "x") (Var "x")). pose (omega := Abs "x" twice).
  apply (claim (Let "x" omega twice)).
  - (* Its free variables compute to the empty list. *) intros y free. exact free.
  - (* The run comes to ω ω, and stays there. *)
    exists (fun i => match i with 0 => Let "x" omega twice | S _ => App omega omega end).
    split; [reflexivity |]. intros [| i].
    + (* Let *) exact (step_Let "x" omega twice eq_refl).
    + (* App *) exact (step_App "x" twice omega eq_refl).
Qed.
