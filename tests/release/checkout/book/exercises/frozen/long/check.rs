use stepbook::exercise::*;
use stepbook::lang::frozen::*;
use stepbook::prelude::*;

pub fn check(t: &Term) -> Graded {
    let steps = Semantics::standard().step.run(t).path.steps.len();
    require(steps == 2, format!("it takes {steps} steps"))
}
