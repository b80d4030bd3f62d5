// Counts a definition only where it is used.
// Expect: smallest counterexample: let x = 1 + 1 in 1

use stepbook::lang::nano1::{Expr::*, *};
use stepbook::prelude::*;

pub fn weight(e: &Expr) -> BigUint {
    weigh(e, &Env::new())
}

fn weigh(e: &Expr, weights: &Env) -> BigUint {
    match e {
        Num(_) => BigUint::from(1u8),
        Var(x) => weights[x].clone(),
        Add(e1, e2) => weigh(e1, weights) + weigh(e2, weights),
        Let(x, e1, e2) => {
            let mut inner = weights.clone();
            inner.insert(x.clone(), weigh(e1, weights));
            weigh(e2, &inner) + 1u8
        }
    }
}
