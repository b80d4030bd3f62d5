use stepbook::exercise::*;
use stepbook::lang::arith::*;
use stepbook::prelude::*;

pub fn check(t: &Term) -> Graded {
    require(depth(t) <= 3, format!("it first appears in stage {}", depth(t)))?;
    require(size(t) == 11, format!("its size is {}", size(t)))?;
    let run = Semantics::standard().step.run(t);
    require(*run.path.end() == parse("succ 0")?, format!("its run ends at `{}`", run.path.end()))
}
