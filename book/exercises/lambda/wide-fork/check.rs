use stepbook::exercise::*;
use stepbook::lang::lambda::*;
use stepbook::prelude::*;
use stepbook::syntax::nodes;

pub fn check(e: &Term) -> Graded {
    require(nodes(e) <= 20, format!("it has {} nodes, and may have 20", nodes(e)))?;
    let step = Semantics::standard().step;
    let successors = step.successors(e);
    require(successors.len() >= 2, "it does not have two different successors")?;
    let meet_within = |steps| {
        let near = Vec::from_iter(successors.iter().map(|side| reducts(&step, side, steps)));
        near.iter().all(|a| near.iter().all(|b| a.iter().any(|c| b.contains(c))))
    };
    (1..=3).try_for_each(|steps| {
        require(
            !meet_within(steps),
            format!("any two successors meet, with at most {steps} more on each side"),
        )
    })
}
