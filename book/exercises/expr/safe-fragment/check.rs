use super::answer;
use stepbook::exercise::*;
use stepbook::lang::expr::{Expr::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("your claim holds for the standard rules", || claim(|step| step))?;

    for rule in "E-Var E-Add E-Sub E-Mul E-AddL E-AddR E-SubL E-SubR E-MulL E-MulR".split(' ') {
        let requirement = format!("your claim fails when {rule} is dropped");
        refuted(&requirement, || claim(|step| step.without(rule)))?;
    }
    refuted("your claim fails when E-MulR works only for a variable", || {
        claim(|step| {
            step.with(rules! { for Step;
                "E-MulR" (Var(x) => e2_) : Mul(Const(q), Var(x)) => Mul(Const(q), e2_);
            })
        })
    })?;

    refuted("your claim fails when E-AddL works only for a variable", || {
        claim(|step| {
            step.with(rules! { for Step;
                "E-AddL" (Var(x) => e1_) : Add(Var(x), e2) => Add(e1_, e2);
            })
        })
    })?;
    refuted("your claim fails when E-SubL waits for a constant on its right", || {
        claim(|step| {
            step.with(rules! { for Step;
                "E-SubL" (e1 => e1_) : Sub(e1, Const(q)) => Sub(e1_, Const(q));
            })
        })
    })?;
    holds("your claim survives the loss of division", || {
        claim(|step| Operator::Div.rules().iter().fold(step, |step, rule| step.without(rule)))
    })?;
    holds("your claim asks for one step, and survives an E-Sub that gives nonsense", || {
        claim(|step| {
            step.with(rules! { for Step;
                "E-Sub" : Sub(Const(q1), Const(q2)) => Div(Const(q1), Const(q2));
            })
        })
    })?;
    holds("your claim survives a choice of steps", || {
        claim(|_| Semantics::variant("any-order").unwrap().step)
    })?;
    holds("your claim survives rules by which constants and unbound variables step", || {
        claim(|step| {
            step.with(rules! { for Step;
                "E-Const"   : Const(q) => Var(Name::from("x"));
                "E-Unbound" : Var(x)   => Const(BigRational::default());
            })
        })
    })
}

/// The answer's claim, about the rules as `change` leaves them.
fn claim(change: impl Fn(Rules<Step>) -> Rules<Step>) -> Claim {
    let mut expr = Semantics::standard();
    expr.step = change(expr.step);
    answer::claim(expr).sizes(1..=5).random(0, 0)
}
