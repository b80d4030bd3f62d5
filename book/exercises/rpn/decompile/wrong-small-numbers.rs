// Keeps one byte of each number.
// Expect: smallest counterexample: 257

use stepbook::lang::expr::Expr;
use stepbook::lang::rpn::{Program, Symbol::*};
use stepbook::prelude::*;

pub fn decompile(xs: &Program) -> Option<Expr> {
    let mut stack = Vec::new();
    for x in xs.symbols() {
        match x {
            Num(n) => stack.push(constant(n)),
            Op(op) => {
                let (e2, e1) = (stack.pop()?, stack.pop()?);
                stack.push(op.join(&e1, &e2));
            }
        }
    }
    stack.pop().filter(|_| stack.is_empty())
}

fn constant(n: &BigUint) -> Expr {
    Expr::Const(BigInt::from(n.to_bytes_le()[0]).into())
}
