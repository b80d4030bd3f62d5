use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::frozen::{Term::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    let is_multiple = |factor: u32| {
        let step = Semantics::standard().step.with(answer::rules());
        let claim = for_all(terms(), move |t, then| {
            if !is_value(t) {
                compare(then, "the result", step.run(t).path.end(), &Num(total(t) * factor));
            }
        });
        claim.sizes(3..=3).random(0, 0)
    };
    holds("each sum is doubled", || is_multiple(2))?;
    refuted("each sum is as it was", || is_multiple(1))
}
