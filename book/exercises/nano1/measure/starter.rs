// A measure that survives copying. BigUint is a natural number of any size: BigUint::from(1u8).

use stepbook::lang::nano1::{Expr::*, *};
use stepbook::prelude::*;

pub fn weight(e: &Expr) -> BigUint {
    match e {
        Num(_) | Var(_) => BigUint::from(1u8),
        Add(e1, e2) | Let(_, e1, e2) => weight(e1) + weight(e2),
    }
}
