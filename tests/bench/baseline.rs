//! The step relation of `arith` as a plain `match`, which stops at the first rule that applies.

use std::rc::Rc;
use stepbook::lang::arith::Term::{self, *};
use stepbook::lang::arith::{is_numeric, terms};

fn step(t: &Term) -> Option<Term> {
    Some(match t {
        If(t1, t2, t3) => match **t1 {
            True => Term::clone(t2),
            False => Term::clone(t3),
            _ => If(Rc::new(step(t1)?), t2.clone(), t3.clone()),
        },
        Succ(t1) => Succ(Rc::new(step(t1)?)),
        Pred(t1) => match &**t1 {
            Zero => Zero,
            Succ(nv1) if is_numeric(nv1) => Term::clone(nv1),
            _ => Pred(Rc::new(step(t1)?)),
        },
        IsZero(t1) => match &**t1 {
            Zero => True,
            Succ(nv1) if is_numeric(nv1) => False,
            _ => IsZero(Rc::new(step(t1)?)),
        },
        True | False | Zero => return None,
    })
}

/// Runs every term up to `size` to its normal form, and counts the terms and the steps.
pub fn run(size: usize) -> (u64, u64) {
    let (mut cases, mut steps) = (0, 0);
    terms().up_to(size).for_each(|mut t| {
        cases += 1;
        while let Some(next) = step(&t) {
            (t, steps) = (next, steps + 1);
        }
    });
    (cases, steps)
}
