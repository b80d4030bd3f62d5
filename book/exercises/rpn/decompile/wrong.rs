// Does not mind what is left under the last expression.
// Expect: smallest counterexample: 0 0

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
    stack.pop()
}

fn constant(n: &BigUint) -> Expr {
    Expr::Const(BigInt::from(n.clone()).into())
}
