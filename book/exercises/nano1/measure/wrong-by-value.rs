// Weighs a number by its value, so that 0 weighs nothing.
// Expect: smallest counterexample: let x = 0 in 0

use stepbook::lang::nano1::{Expr::*, *};
use stepbook::prelude::*;

pub fn weight(e: &Expr) -> BigUint {
    weigh(e, &Env::new())
}

/// A variable weighs what its definition does, so substituting leaves the body's weight as it was.
/// The definition is counted once more, and that is what Let throws away.
fn weigh(e: &Expr, weights: &Env) -> BigUint {
    match e {
        Num(n) => n.clone(),
        Var(x) => weights[x].clone(),
        Add(e1, e2) => weigh(e1, weights) + weigh(e2, weights) + 1u8,
        Let(x, e1, e2) => {
            let definition = weigh(e1, weights);
            let mut inner = weights.clone();
            inner.insert(x.clone(), definition.clone());
            definition + weigh(e2, &inner)
        }
    }
}
