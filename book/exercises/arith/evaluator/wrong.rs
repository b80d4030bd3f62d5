// Evaluates both branches, so an error in the one not taken spoils the result.
// Expect: smallest counterexample: if(true, true, succ true)

use super::given::*;

pub fn eval(t: &Term) -> Option<Value> {
    let number = |t| if let Nat(n) = eval(t)? { Some(n) } else { None };
    match t {
        True => Some(Bool(true)),
        False => Some(Bool(false)),
        Num(n) => Some(Nat(*n)),
        Succ(t1) => Some(Nat(number(t1)? + 1)),
        Pred(t1) => Some(Nat(number(t1)?.saturating_sub(1))),
        IsZero(t1) => Some(Bool(number(t1)? == 0)),
        If(t1, t2, t3) => match (eval(t1)?, eval(t2)?, eval(t3)?) {
            (Bool(guard), v2, v3) => Some(if guard { v2 } else { v3 }),
            (Nat(_), _, _) => None,
        },
    }
}
