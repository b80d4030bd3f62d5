(** What the theorems about lambda speak of, besides its rules. *)

From Stepbook Require Export Runs Sets lambda.Nameless lambda.Rules.

Notation "e '→*' e'" := (head_steps step e e') (at level 70).

(** * Equality up to renaming *)

(** What a variable is called from under a new λ that binds [x]. *)
Definition bind (x : string) (v : variable) : variable :=
  match v with
  | Free y => if y == x then Index 0 else Free y
  | Index i => Index (S i)
  end.

Reserved Notation "⟦ e ⟧".

Fixpoint nameless_form (e : term) : nameless :=
  match e with
  | Var x => Ref (Free x)
  | Abs x e => Lam (rename (bind x) ⟦e⟧)
  | App e1 e2 => Ap ⟦e1⟧ ⟦e2⟧
  end
where "⟦ e ⟧" := (nameless_form e).

(** The two differ at most in the names of bound variables. It is Rust's [==]. *)
Notation "e1 '≡' e2" := (⟦e1⟧ = ⟦e2⟧) (at level 70).

(** * The terms that the chapters call by name *)

(** [a (… (a b))], with [n] calls of [a]. *)
Fixpoint iterate (n : nat) (a b : term) : term :=
  match n with 0 => b | S n => App a (iterate n a b) end.

Definition church (n : nat) : term := Abs "f" (Abs "x" (iterate n (Var "f") (Var "x"))).

Definition succ : term :=
  Abs "n" (Abs "f" (Abs "x" (App (Var "f") (App (App (Var "n") (Var "f")) (Var "x"))))).

Definition plus : term :=
  Abs "m" (Abs "n" (Abs "f" (Abs "x"
    (App (App (Var "m") (Var "f")) (App (App (Var "n") (Var "f")) (Var "x")))))).

Definition times : term :=
  Abs "m" (Abs "n" (Abs "f" (Abs "x" (App (App (Var "m") (App (Var "n") (Var "f"))) (Var "x"))))).

Definition y_combinator : term :=
  let half := Abs "x" (App (Var "f") (App (Var "x") (Var "x"))) in Abs "f" (App half half).
