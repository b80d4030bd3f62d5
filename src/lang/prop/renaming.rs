//! Equality up to the names of bound variables.

use super::Formula::{self, *};
use crate::prelude::*;

/// `bound` pairs the variables of the quantifiers around `e1` and `e2`, innermost last.
pub(super) fn alike(e1: &Formula, e2: &Formula, bound: &mut Vec<(Name, Name)>) -> bool {
    match (e1, e2) {
        (Var(x1), Var(x2)) => match bound.iter().rfind(|(y1, y2)| y1 == x1 || y2 == x2) {
            Some((y1, y2)) => y1 == x1 && y2 == x2,
            None => x1 == x2,
        },
        (Not(e1), Not(e2)) => alike(e1, e2, bound),
        (And(l1, r1), And(l2, r2)) => alike(l1, l2, bound) && alike(r1, r2, bound),
        (Exists(x1, e1), Exists(x2, e2)) | (Forall(x1, e1), Forall(x2, e2)) => {
            bound.push((x1.clone(), x2.clone()));
            let same = alike(e1, e2, bound);
            bound.pop();
            same
        }
        _ => e1 == e2,
    }
}
