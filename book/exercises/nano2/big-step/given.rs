use stepbook::prelude::*;

pub use stepbook::lang::nano2::{Expr, Expr::*, is_value, substitute};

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
