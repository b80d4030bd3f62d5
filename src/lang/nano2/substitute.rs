//! Substitution that avoids capture.

use super::Binding;
use super::Expr::{self, *};
use crate::prelude::*;
use std::collections::BTreeSet;

// ANCHOR: substitute
/// `e[x := v]`. A binder that would capture a free variable of `v` is renamed.
pub fn substitute(e: &Expr, x: &Name, v: &Expr) -> Expr {
    replace(e.clone(), x, v, &v.free_variables())
}

/// `e[x := v]`, where no binder may capture a name in `free`.
pub(super) fn replace(e: Expr, x: &Name, v: &Expr, free: &BTreeSet<Name>) -> Expr {
    let within = |e: Rc<Expr>| Rc::new(replace(Rc::unwrap_or_clone(e), x, v, free));
    let under = |mut y: Name, mut body: Rc<Expr>| {
        if y == *x {
            return (y, body);
        }
        if free.contains(&y) && body.free_variables().contains(x) {
            let z = fresh(&y, &(free | &body.names()));
            body = substitute(&body, &y, &Var(z.clone())).into();
            y = z;
        }
        (y, within(body))
    };
    match e {
        Var(y) if y == *x => v.clone(),
        Var(_) | Num(_) => e,
        Add(e1, e2) => Add(within(e1), within(e2)),
        App(e1, e2) => App(within(e1), within(e2)),
        Let(y, e1, e2) => {
            let (y, e2) = under(y, e2);
            Let(y, within(e1), e2)
        }
        Abs(y, body) => {
            let (y, body) = under(y, body);
            Abs(y, body)
        }
    }
}
// ANCHOR_END: substitute

/// `y` with as few primes added as make it new.
fn fresh(y: &Name, taken: &BTreeSet<Name>) -> Name {
    let mut z = y.clone();
    while taken.contains(&z) {
        z = format!("{z}'").as_str().into();
    }
    z
}
