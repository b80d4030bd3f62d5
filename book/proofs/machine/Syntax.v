(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export machine.Base.

Inductive stack (T : Type) : Type :=
  | Nil
  | Cons (top : T) (rest : stack T).

Arguments Nil {T}.
Arguments Cons {T}.
#[export] Instance stack_eq {T} `{DecEq T} : DecEq (stack T).
Proof. compare_fields. Defined.

Inductive item {Alg : Algebra} : Type :=
  | Term (e : exp)
  | Op (f : F).

#[export] Instance item_eq {Alg : Algebra} `{DecEq F} `{DecEq V} : DecEq item.
Proof. compare_fields. Defined.

Inductive state {Alg : Algebra} : Type :=
  | Stacks (A : stack item) (B : stack V).

#[export] Instance state_eq {Alg : Algebra} `{DecEq F} `{DecEq V} : DecEq state.
Proof. compare_fields. Defined.

Definition is_value {Alg : Algebra} (t : state) : bool :=
  match t with
  | Stacks Nil (Cons v Nil) => true
  | _ => false
  end.
