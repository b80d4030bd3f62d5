use stepbook::exercise::*;
use stepbook::lang::imp::{Com::*, *};
use stepbook::prelude::*;
use stepbook::syntax::nodes;

pub fn check(s @ State::At(c, sigma): &State) -> Graded {
    require(sigma.is_empty(), "give a program alone, with no store")?;
    let form = "it must have the form `x := a1; x := a2`";
    let Seq(c1, c2) = c else { return require(false, form) };
    for command in [c1, c2] {
        let Assign(x, a) = &**command else { return require(false, form) };
        require(*x == "x".into(), form)?;
        require(nodes(a) <= 9, format!("`{a}` has {} nodes", nodes(a)))?;
    }
    let ends = Semantics::variant("parallel")?.step.normal_forms(s);
    let stores = Vec::from_iter(ends.into_iter().map(|State::At(_, sigma)| sigma));
    require(stores.len() >= 5, format!("it can end only in {}", stores.show()))
}
