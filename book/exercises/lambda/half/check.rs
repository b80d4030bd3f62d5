use stepbook::exercise::*;
use stepbook::lang::lambda::*;
use stepbook::prelude::*;
use stepbook::semantics::within_fuel;

pub fn check(e: &Term) -> Graded {
    let free = free_variables(e);
    require(free.is_empty(), format!("it has the free variables {}", free.show()))?;
    let step = strategy("normal-order");
    (0..=12).try_for_each(|n| {
        let run = within_fuel(|| step.run(&apply(e, [&church(n)])));
        let Some(run) = run.filter(|run| run.outcome == Outcome::Value) else {
            return require(false, format!("on {n}, it reaches no normal form within the limits"));
        };
        let (found, half) = (run.path.end(), n / 2);
        require(
            *found == church(half),
            format!("on {n} it gives `{found}`, and not the numeral {half}"),
        )
    })
}
