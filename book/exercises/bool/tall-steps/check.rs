use stepbook::exercise::*;
use stepbook::lang::bool::*;
use stepbook::prelude::*;

pub fn check(t: &Term) -> Graded {
    let steps = Semantics::standard().step.run(t).path.steps;
    require(!steps.is_empty(), "it is a value, so it takes no steps")?;
    let heights: Vec<usize> = steps.iter().map(|step| step.rules().len()).collect();
    require(heights == [1, 3, 2, 1], format!("its steps have the heights {heights:?}"))
}
