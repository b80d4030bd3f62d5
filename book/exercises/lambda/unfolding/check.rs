use stepbook::exercise::*;
use stepbook::lang::lambda::*;
use stepbook::prelude::*;
use stepbook::semantics::within_fuel;

pub fn check(e: &Term) -> Graded {
    let free = free_variables(e);
    require(free.is_empty(), format!("it has the free variables {}", free.show()))?;
    let g = parse("g")?;
    let fixed = apply(e, [&g]);
    let (unfolded, mut is_reached) = (apply(&g, [&fixed]), false);
    // The run is endless, so it is meant to run out of fuel.
    within_fuel(|| {
        strategy("normal-order")
            .walk(&fixed, 100, &mut |step| is_reached |= step.output == unfolded)
    });
    require(is_reached, format!("the first 100 steps from `{fixed}` do not pass `{unfolded}`"))
}
