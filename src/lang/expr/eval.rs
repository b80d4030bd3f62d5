//! The evaluator. It shares nothing with the rules, so their agreement means something.

use super::Env;
use super::Expr::{self, *};
use num_rational::BigRational;
use num_traits::Zero;

// ANCHOR: eval
/// The value of `e`, unless it needs an unbound variable or divides by zero.
pub fn eval(e: &Expr, gamma: &Env) -> Option<BigRational> {
    match e {
        Const(q) => Some(q.clone()),
        Var(x) => gamma.get(x).cloned(),
        Add(e1, e2) => Some(eval(e1, gamma)? + eval(e2, gamma)?),
        Sub(e1, e2) => Some(eval(e1, gamma)? - eval(e2, gamma)?),
        Mul(e1, e2) => Some(eval(e1, gamma)? * eval(e2, gamma)?),
        Div(e1, e2) => {
            let divisor = eval(e2, gamma)?;
            if divisor.is_zero() { None } else { Some(eval(e1, gamma)? / divisor) }
        }
    }
}
// ANCHOR_END: eval
