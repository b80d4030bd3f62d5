use stepbook::exercise::*;
use stepbook::lang::expr::{Expr::*, *};
use stepbook::prelude::*;

pub fn check(e: &Expr) -> Graded {
    require(!has_zero(e), "it contains the constant 0")?;

    let shortcut = Semantics::variant("zero-shortcut")?.step.under(sample_env());
    let ends = shortcut.normal_forms(e);
    let listed = ends.show();
    require(ends.contains(&parse("7")?), format!("under zero-shortcut its runs end at {listed}"))?;

    let run = Semantics::variant("div-total")?.step.under(sample_env()).run(e);
    let end = run.path.end();
    require(run.outcome == Outcome::Stuck, format!("under div-total it runs to {end}"))
}

fn has_zero(e: &Expr) -> bool {
    match e {
        Const(q) => *q == BigRational::default(),
        Var(_) => false,
        Add(e1, e2) | Sub(e1, e2) | Mul(e1, e2) | Div(e1, e2) => has_zero(e1) || has_zero(e2),
    }
}
