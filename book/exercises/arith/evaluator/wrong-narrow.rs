// Counts in 32 bits with a sign.
// Expect: succ 4000000001

use super::given::*;

pub fn eval(t: &Term) -> Option<Value> {
    match t {
        True => Some(Bool(true)),
        False => Some(Bool(false)),
        Num(n) => Some(Nat(*n)),
        Succ(t1) => Some(Nat(number(t1)? + 1)),
        Pred(t1) => Some(Nat(number(t1)?.saturating_sub(1))),
        IsZero(t1) => Some(Bool(number(t1)? == 0)),
        If(t1, t2, t3) => match eval(t1)? {
            Bool(true) => eval(t2),
            Bool(false) => eval(t3),
            Nat(_) => None,
        },
    }
}

fn number(t: &Term) -> Option<usize> {
    match eval(t)? {
        Nat(n) => Some((n as i32).max(0) as usize),
        Bool(_) => None,
    }
}
