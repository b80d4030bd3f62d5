use stepbook::exercise::*;
use stepbook::lang::lambda::*;
use stepbook::prelude::*;
use stepbook::semantics::within_fuel;

/// Where the run by this strategy ends, if it ends in this way.
fn end(name: &str, e: &Term, wanted: Outcome) -> Result<Term, Wrong> {
    let run = within_fuel(|| strategy(name).run(e));
    let outcome = run.as_ref().map_or(Outcome::OutOfFuel, |run| run.outcome);
    require(outcome == wanted, format!("under {name} the outcome is `{outcome}`, not `{wanted}`"))?;
    Ok(run.map_or_else(|| e.clone(), |run| run.path.end().clone()))
}

pub fn check(e: &Term) -> Graded {
    let free = free_variables(e);
    require(free.is_empty(), format!("it has the free variables {}", free.show()))?;
    end("normal-order", e, Outcome::Value)?;
    end("applicative-order", e, Outcome::Diverges)?;
    let by_name = end("by-name", e, Outcome::Value)?;
    let by_value = end("by-value", e, Outcome::Value)?;
    require(!is_normal_form(&by_name), format!("by name it ends at the normal form `{by_name}`"))?;
    require(
        !is_normal_form(&by_value),
        format!("by value it ends at the normal form `{by_value}`"),
    )?;
    require(by_name != by_value, format!("by name and by value it ends at `{by_name}`"))
}
