//! What the lemmas about `→*` speak of and build.

use super::{Env, Expr, Step};
use crate::declare::*;
use num_traits::CheckedDiv;

language! {
    /// One of the four operators, for statements that treat them alike.
    pub enum Operator as op {
        Add = "+",
        Sub = "-",
        Mul = "*",
        Div = "/",
    }

    e: Expr;

    /// An expression with a hole in place of one operand.
    pub enum Context as c {
        Left(op, e2) = tight(1, "□ {op} {e2}"),
        Right(e1, op) = tight(1, "{e1} {op} □"),
    }
}

impl Operator {
    /// The expression `e1 ⊙ e2`.
    pub fn join(self, e1: &Expr, e2: &Expr) -> Expr {
        let build = match self {
            Self::Add => Expr::Add,
            Self::Sub => Expr::Sub,
            Self::Mul => Expr::Mul,
            Self::Div => Expr::Div,
        };
        build(e1.clone().into(), e2.clone().into())
    }

    /// The number `q1 ⊙ q2`, unless that divides by zero.
    pub fn apply(self, q1: &BigRational, q2: &BigRational) -> Option<BigRational> {
        match self {
            Self::Add => Some(q1 + q2),
            Self::Sub => Some(q1 - q2),
            Self::Mul => Some(q1 * q2),
            Self::Div => q1.checked_div(q2),
        }
    }

    /// The names of its left rule, its right rule and its computation rule.
    pub fn rules(self) -> [&'static str; 3] {
        match self {
            Self::Add => ["E-AddL", "E-AddR", "E-Add"],
            Self::Sub => ["E-SubL", "E-SubR", "E-Sub"],
            Self::Mul => ["E-MulL", "E-MulR", "E-Mul"],
            Self::Div => ["E-DivL", "E-DivR", "E-Div"],
        }
    }
}

impl Context {
    /// `C[e]`: the context with `e` in its hole.
    pub fn plug(&self, e: &Expr) -> Expr {
        match self {
            Self::Left(op, e2) => op.join(e, e2),
            Self::Right(e1, op) => op.join(e1, e),
        }
    }

    /// Builds `C[e] →* C[e']` from `e →* e'`, by the rule for this side of this operator. The
    /// result is valid only if that rule really lets steps through.
    pub fn lift(&self, steps: &TailSteps<Step>) -> TailSteps<Step> {
        let rule = match self {
            Self::Left(op, _) => op.rules()[0],
            Self::Right(_, op) => op.rules()[1],
        };
        steps.lift(rule, &|e| self.plug(e))
    }
}

// ANCHOR: reduce
/// From `e1 →* const(q1)` and `e2 →* const(q2)`, builds `e1 ⊙ e2 →* const(q)`.
pub fn reduce(
    gamma: &Env,
    op: Operator,
    [first, second]: [&TailSteps<Step>; 2],
    q: &BigRational,
) -> TailSteps<Step> {
    let (run1, run2) = (first.path(), second.path());
    let left = Context::Left(op, run2.start.clone()).lift(first);
    let right = Context::Right(run1.end().clone(), op).lift(second);
    let compute = Derivation {
        rule: op.rules()[2],
        context: gamma.clone(),
        input: op.join(run1.end(), run2.end()),
        output: Expr::Const(q.clone()),
        premises: Vec::new(),
    };
    TailSteps::Tail(left.concatenate(&right).into(), compute)
}
// ANCHOR_END: reduce
