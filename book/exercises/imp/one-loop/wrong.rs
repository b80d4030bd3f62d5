// Keeps the outermost loop, and lets each inner one take a single lap.
// Expect: counterexample

use stepbook::lang::imp::{Com::*, *};

fn once(c: &Com) -> Com {
    match c {
        Skip | Assign(..) => c.clone(),
        Seq(c1, c2) => Seq(once(c1).into(), once(c2).into()),
        If(b, c1, c2) => If(b.clone(), once(c1).into(), once(c2).into()),
        While(b, body) => If(b.clone(), once(body).into(), Skip.into()),
    }
}

pub fn flatten(c: &Com) -> Com {
    match c {
        While(b, body) => While(b.clone(), once(body).into()),
        _ => once(c),
    }
}
