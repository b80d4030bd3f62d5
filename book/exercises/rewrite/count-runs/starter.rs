// Counting the runs from an expression to its value.

use stepbook::lang::rewrite::{Exp::*, *};

pub fn runs(e: &Exp<Integers>) -> u128 {
    match e {
        Val(_) => 1,
        App(..) => todo!(),
    }
}
