// Keeps the first loop that it meets, and writes out ten laps of each other one.
// Expect: while x < 30

use stepbook::lang::imp::{Com::*, *};

fn unroll(c: &Com, has_loop: &mut bool) -> Com {
    match c {
        Skip | Assign(..) => c.clone(),
        Seq(c1, c2) => Seq(unroll(c1, has_loop).into(), unroll(c2, has_loop).into()),
        If(b, c1, c2) => If(b.clone(), unroll(c1, has_loop).into(), unroll(c2, has_loop).into()),
        While(b, body) if !*has_loop => {
            *has_loop = true;
            While(b.clone(), unroll(body, has_loop).into())
        }
        While(b, body) => {
            let body = unroll(body, has_loop);
            (0..10).fold(Skip, |rest, _| {
                If(b.clone(), Seq(body.clone().into(), rest.into()).into(), Skip.into())
            })
        }
    }
}

pub fn flatten(c: &Com) -> Com {
    unroll(c, &mut false)
}
