use stepbook::prelude::*;

pub use stepbook::lang::nano1::{Expr, Expr::*, substitute};

/// The judgment `e ⇓ v`.
#[derive(Clone)]
pub struct Big;

impl Judgment for Big {
    type Context = ();
    type Input = Expr;
    type Output = Expr;

    const NAME: &str = "big";
    const ARROW: &str = "⇓";
}
