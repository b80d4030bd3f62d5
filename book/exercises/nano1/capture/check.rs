use stepbook::exercise::*;
use stepbook::lang::nano1::{Expr::*, *};
use stepbook::prelude::*;

pub fn check(e: &Expr) -> Graded {
    require(!e.is_closed(), "it is closed")?;
    uses_its_definitions(e)?;
    let ends = Semantics::variant("let-any")?.step.normal_forms(e);
    let listed = ends.show();
    require(ends.iter().any(is_value), format!("under let-any its runs end at {listed}"))
}

fn uses_its_definitions(e: &Expr) -> Graded {
    if let Let(x, _, body) = e {
        require(body.free_variables().contains(x), format!("the body of `{e}` does not use {x}"))?;
    }
    match e {
        Num(_) | Var(_) => Ok(()),
        Add(e1, e2) | Let(_, e1, e2) => uses_its_definitions(e1).and(uses_its_definitions(e2)),
    }
}
