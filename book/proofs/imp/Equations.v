(* Generated from the language's declaration by `stepbook prove --write`. *)

From Stepbook Require Export imp.Syntax.

Definition truth (op : comparison) (n1 n2 : Z) : bexp :=
  match op with
  | Equal =>
      if n1 == n2 then True_
      else False_
  | Unequal =>
      if negb (n1 == n2) then True_
      else False_
  | AtMost =>
      if (n1 <=? n2)%Z then True_
      else False_
  | Less =>
      if (n1 <? n2)%Z then True_
      else False_
  | Greater =>
      if (n2 <? n1)%Z then True_
      else False_
  | AtLeast =>
      if (n2 <=? n1)%Z then True_
      else False_
  end.

Fixpoint loop_free (c : com) : bool :=
  match c with
  | Skip => true
  | Assign x a => true
  | Seq c1 c2 => loop_free c1 && loop_free c2
  | If b c1 c2 => loop_free c1 && loop_free c2
  | While b c => false
  end.

Fixpoint awork (a : aexp) : nat :=
  match a with
  | Num n => 0
  | Var x => 1
  | Add a1 a2 => 1 + awork a1 + awork a2
  | Sub a1 a2 => 1 + awork a1 + awork a2
  | Mul a1 a2 => 1 + awork a1 + awork a2
  end.

Fixpoint bwork (b : bexp) : nat :=
  match b with
  | True_ => 0
  | False_ => 0
  | Compare a1 op a2 => 1 + awork a1 + awork a2
  | Not b => 1 + bwork b
  | And b1 b2 => 1 + bwork b1 + bwork b2
  end.

Fixpoint work (c : com) : nat :=
  match c with
  | Skip => 0
  | Assign x a => 1 + awork a
  | Seq c1 c2 => 1 + work c1 + work c2
  | If b c1 c2 => 1 + bwork b + work c1 + work c2
  | While b c => 1 + bwork b + work c
  end.

Fixpoint constant (a : aexp) : bool :=
  match a with
  | Num n => true
  | Var x => false
  | Add a1 a2 => constant a1 && constant a2
  | Sub a1 a2 => constant a1 && constant a2
  | Mul a1 a2 => constant a1 && constant a2
  end.

Fixpoint number (a : aexp) : Z :=
  match a with
  | Num n => n
  | Var x => 0%Z
  | Add a1 a2 => (number a1 + number a2)%Z
  | Sub a1 a2 => (number a1 - number a2)%Z
  | Mul a1 a2 => (number a1 * number a2)%Z
  end.

Fixpoint afold (a : aexp) : aexp :=
  match a with
  | Num n => Num n
  | Var x => Var x
  | Add a1 a2 =>
      if constant a1 && constant a2 then Num (number (Add a1 a2))
      else Add (afold a1) (afold a2)
  | Sub a1 a2 =>
      if constant a1 && constant a2 then Num (number (Sub a1 a2))
      else Sub (afold a1) (afold a2)
  | Mul a1 a2 =>
      if constant a1 && constant a2 then Num (number (Mul a1 a2))
      else Mul (afold a1) (afold a2)
  end.

Fixpoint bfold (b : bexp) : bexp :=
  match b with
  | True_ => True_
  | False_ => False_
  | Compare a1 op a2 =>
      if constant a1 && constant a2 then truth op (number a1) (number a2)
      else Compare (afold a1) op (afold a2)
  | Not b => Not (bfold b)
  | And b1 b2 => And (bfold b1) (bfold b2)
  end.

Fixpoint fold (c : com) : com :=
  match c with
  | Skip => Skip
  | Assign x a => Assign x (afold a)
  | Seq c1 c2 => Seq (fold c1) (fold c2)
  | If b c1 c2 =>
      if bfold b == True_ then fold c1
      else
      if bfold b == False_ then fold c2
      else If (bfold b) (fold c1) (fold c2)
  | While b c =>
      if bfold b == False_ then Skip
      else While (bfold b) (fold c)
  end.
