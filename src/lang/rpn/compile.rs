//! The compiler from `expr`.

use super::Operator;
use super::Program::{self, *};
use super::Symbol::*;
use crate::lang::expr::Expr::{self, *};
use crate::prelude::*;

// ANCHOR: compile
/// `e` in postfix, unless it has a variable or a constant that is not a natural number.
pub fn compile(e: &Expr) -> Option<Program> {
    emit(e, Empty)
}

/// The code of `e`, followed by `rest`.
fn emit(e: &Expr, rest: Program) -> Option<Program> {
    let (e1, op, e2) = match e {
        Const(q) => return Some(Cons(Num(natural(q)?), rest.into())),
        Var(_) => return None,
        Add(e1, e2) => (e1, Operator::Add, e2),
        Sub(e1, e2) => (e1, Operator::Sub, e2),
        Mul(e1, e2) => (e1, Operator::Mul, e2),
        Div(e1, e2) => (e1, Operator::Div, e2),
    };
    emit(e1, emit(e2, Cons(Op(op), rest.into()))?)
}
// ANCHOR_END: compile

fn natural(q: &BigRational) -> Option<BigUint> {
    q.numer().to_biguint().filter(|_| q.is_integer())
}

/// Every expression built from 0, 1, 2 and 3.
pub fn compilable() -> Space<Expr> {
    let constants = (0..4).map(|n| Const(BigRational::from_integer(n.into())));
    Grammar::new().leaves(constants).binary(Add).binary(Sub).binary(Mul).binary(Div).space()
}
