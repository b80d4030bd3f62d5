use stepbook::exercise::*;
use stepbook::lang::arith::*;
use stepbook::prelude::*;

pub fn check(t: &Term) -> Graded {
    require(constants(t).iter().all(is_numeric), "it contains `true` or `false`")?;

    let run = Semantics::standard().step.run(t);
    let end = run.path.end();
    require(run.outcome == Outcome::Stuck, format!("by the standard rules it runs to `{end}`"))?;

    let run = Semantics::variant("pred-any")?.step.run(t);
    let end = run.path.end();
    require(*end == parse("succ 0")?, format!("under pred-any its run ends at `{end}`"))
}
