// Lets either operand go first, but never takes turns between them.
// Expect: its count is 2, but those of its successors add up to 3

use stepbook::lang::rewrite::{Exp::*, *};

pub fn runs(e: &Exp<Integers>) -> u128 {
    match e {
        Val(_) => 1,
        App(_, e1, e2) => {
            let orders = if matches!((&**e1, &**e2), (App(..), App(..))) { 2 } else { 1 };
            orders * runs(e1) * runs(e2)
        }
    }
}
