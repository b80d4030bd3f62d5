use stepbook::exercise::*;
use stepbook::lang::expr::*;
use stepbook::prelude::*;

pub fn check(e: &Expr) -> Graded {
    let unbound = steps_to(Outcome::Stuck, e, None)?;
    let at_two = steps_to(Outcome::Stuck, e, Some(2))?;
    steps_to(Outcome::Value, e, Some(3))?;
    require(
        at_two == unbound + 3,
        format!("its steps number {unbound} with x unbound and {at_two} with x = 2"),
    )
}

/// The length of the run, which must end as `wanted`.
fn steps_to(wanted: Outcome, e: &Expr, x: Option<i32>) -> Result<usize, Wrong> {
    let gamma = x.map(|n| ("x".into(), BigRational::from_integer(n.into()))).into_iter().collect();
    let run = Semantics::standard().step.under(gamma).run(e);
    let setting = x.map_or("x unbound".into(), |n| format!("x = {n}"));
    let (end, found) = (run.path.end(), run.outcome);
    require(found == wanted, format!("with {setting} it ends at `{end}`: {found}, not {wanted}"))?;
    Ok(run.path.steps.len())
}
