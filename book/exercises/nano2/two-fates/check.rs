use stepbook::exercise::*;
use stepbook::lang::nano2::*;
use stepbook::prelude::*;

pub fn check(e: &Expr) -> Graded {
    require(e.is_closed(), format!("it has the free variables {}", e.free_variables().show()))?;
    let nano2 = Semantics::standard();
    let by_value = nano2.step.run(e).outcome;
    require(by_value != Outcome::Diverges, "it diverges by value")?;
    require(by_value != Outcome::OutOfFuel, "by value it runs out of fuel")?;
    let by_name = nano2.by_name().run(e).outcome;
    require(by_name == Outcome::Diverges, format!("by name, the outcome is `{by_name}`"))
}
