use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::expr::{Env, sample_env};
use stepbook::prelude::*;

pub fn check() -> Graded {
    let step = || old_rules().with(answer::new_rules()).under(sample_env());

    holds(
        "each step replaces one variable or operator with a constant, and there is no choice",
        || {
            let step = step();
            let claim = for_all(expressions(), move |e, then| {
                let successors = step.successors(e);
                for next in &successors {
                    then.equal(next, &successors[0]);
                    then.holds(
                        work(next) + 1 == work(e),
                        "the step does exactly one piece of work",
                    );
                }
            });
            claim.sizes(1..=5).random(100, 12)
        },
    )?;

    holds("with x = 2 and y unbound, each expression runs to its value, if it has one", || {
        let step = step();
        let claim = for_all(expressions(), move |e, then| {
            let end = step.normal_forms(e).pop().filter(|end| matches!(end, Const(_)));
            compare(then, "the value", &end, &eval(e, &sample_env()).map(Const));
        });
        claim.sizes(1..=5).random(100, 12)
    })
}

fn expressions() -> Space<Expr> {
    let numbers = [1, 0].map(|n| Const(BigRational::from_integer(n.into())));
    let grammar = Grammar::new().leaves(numbers).leaves([Var("x".into()), Var("y".into())]);
    grammar.unary(Neg).binary(Add).binary(Sub).binary(Mul).binary(Div).space()
}

/// The number of nodes that are not constants.
fn work(e: &Expr) -> usize {
    match e {
        Const(_) => 0,
        Var(_) => 1,
        Add(e1, e2) | Sub(e1, e2) | Mul(e1, e2) | Div(e1, e2) => 1 + work(e1) + work(e2),
        Neg(e) => 1 + work(e),
    }
}

fn eval(e: &Expr, gamma: &Env) -> Option<BigRational> {
    Some(match e {
        Const(q) => q.clone(),
        Var(x) => gamma.get(x)?.clone(),
        Add(e1, e2) => eval(e1, gamma)? + eval(e2, gamma)?,
        Sub(e1, e2) => eval(e1, gamma)? - eval(e2, gamma)?,
        Mul(e1, e2) => eval(e1, gamma)? * eval(e2, gamma)?,
        Div(e1, e2) => eval(e1, gamma)? / eval(e2, gamma).filter(|q| *q != Default::default())?,
        Neg(e) => -eval(e, gamma)?,
    })
}
