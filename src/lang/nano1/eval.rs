//! An interpreter that never substitutes. It shares nothing with the rules.

use super::Expr::{self, *};
use crate::prelude::*;
use std::collections::BTreeMap;

// ANCHOR: eval
/// An environment ρ: the number for which each variable in scope stands.
pub type Env = BTreeMap<Name, BigUint>;

/// The value of `e`, unless it has a free variable that `rho` does not bind.
pub fn eval(e: &Expr, rho: &Env) -> Option<BigUint> {
    match e {
        Num(n) => Some(n.clone()),
        Var(x) => rho.get(x).cloned(),
        Add(e1, e2) => Some(eval(e1, rho)? + eval(e2, rho)?),
        Let(x, e1, e2) => {
            let mut inner = rho.clone();
            inner.insert(x.clone(), eval(e1, rho)?);
            eval(e2, &inner)
        }
    }
}
// ANCHOR_END: eval
