// An evaluator. Terms and values are in book/exercises/arith/evaluator/given.rs.

use super::given::*;

pub fn eval(t: &Term) -> Option<Value> {
    match t {
        True => Some(Bool(true)),
        Num(n) => Some(Nat(*n)),
        // Replace this arm with one for each of the other five constructors.
        _ => None,
    }
}
