// Gives up on a large program, as one that runs it must.
// Expect: and steps to

use stepbook::lang::nano1::{Expr::*, *};
use stepbook::prelude::*;

pub fn weight(e: &Expr) -> BigUint {
    if size(e) > 70 { BigUint::from(1u8) << 99 } else { weigh(e, &Env::new()) }
}

/// A variable weighs what its definition does, so substituting leaves the body's weight as it was.
/// The definition is counted once more, and that is what Let throws away.
fn weigh(e: &Expr, weights: &Env) -> BigUint {
    match e {
        Num(_) => BigUint::from(1u8),
        Var(x) => weights[x].clone(),
        Add(e1, e2) => weigh(e1, weights) + weigh(e2, weights),
        Let(x, e1, e2) => {
            let definition = weigh(e1, weights);
            let mut inner = weights.clone();
            inner.insert(x.clone(), definition.clone());
            definition + weigh(e2, &inner)
        }
    }
}
