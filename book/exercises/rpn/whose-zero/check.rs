use std::collections::HashSet;
use stepbook::exercise::*;
use stepbook::lang::rpn::*;
use stepbook::prelude::*;

pub fn check(start @ State::At(s, xs): &State) -> Graded {
    require(s.height() == 0, "write a program, with no stack")?;
    let mut seen = HashSet::new();
    for x in xs.symbols() {
        if let Symbol::Num(n) = x {
            require(*n != BigUint::ZERO, "it contains 0")?;
            require(seen.insert(n), format!("it contains {n} twice"))?;
        }
    }

    let rpn = Semantics::standard();
    require(rpn.ok.holds(xs), "it is not well formed")?;
    let ours = rpn.step.run(start);
    let end = ours.path.end();
    require(ours.outcome == Outcome::Value, format!("under our rules it is stuck at `{end}`"))?;

    let theirs = Semantics::variant("top-first")?.step.run(start);
    let end = theirs.path.end();
    require(theirs.outcome == Outcome::Stuck, format!("under top-first it runs to `{end}`"))
}
