// Handles sums alone.
// Expect: counterexample

use stepbook::lang::rewrite::{Exp::*, *};

pub fn runs(e: &Exp<Integers>) -> u128 {
    match e {
        Val(_) => 1,
        App(Operator::Add, e1, e2) => {
            runs(e1) * runs(e2) * shuffles(operations(e1), operations(e2))
        }
        App(..) => 1,
    }
}

fn operations(e: &Exp<Integers>) -> u128 {
    match e {
        Val(_) => 0,
        App(_, e1, e2) => 1 + operations(e1) + operations(e2),
    }
}

/// The ways to choose `m` places out of `m + n`.
fn shuffles(m: u128, n: u128) -> u128 {
    (1..=m).fold(1, |ways, i| ways * (n + i) / i)
}
