use stepbook::lang::frozen::Term::{self, *};
use stepbook::prelude::*;

pub fn total(t: &Term) -> BigUint {
    match t {
        Num(n) => n.clone(),
        Add(t1, t2) => total(t1) + total(t2),
    }
}
