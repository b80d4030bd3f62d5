// There and back: the inverse of `compile`.

use stepbook::lang::expr::Expr;
use stepbook::lang::rpn::{Program, Symbol::*};
use stepbook::prelude::*;

pub fn decompile(xs: &Program) -> Option<Expr> {
    // `xs.symbols()` gives each `Num(n)` or `Op(op)` in turn, and `op.join(&e1, &e2)` builds e1 ⊙ e2.
    None
}

fn constant(n: &BigUint) -> Expr {
    Expr::Const(BigInt::from(n.clone()).into())
}
