use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::nano2::{Semantics, calls, parse, programs};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("big steps give the values that small steps by name reach, and no others", || {
        let (big, step) = (answer::big(), Semantics::standard().by_name());
        let claim = for_all(programs().drawing_from(calls()), move |e, then| {
            let values: Vec<Expr> = step.normal_forms(e).into_iter().filter(is_value).collect();
            compare(then, "the list of values", &big.outputs(e), &values);
        });
        claim.sizes(1..=6).random(100, 16)
    })?;

    holds("a value has no premise about ⇓, and any other term has two", || {
        let big = answer::big();
        let claim = for_all(programs(), move |e, then| {
            let wanted = if is_value(e) { 0 } else { 2 };
            for Derivation { rule, premises, .. } in big.derivations(e) {
                compare(then, &format!("the number for {rule}"), &premises.len(), &wanted);
            }
        });
        claim.sizes(1..=6).random(0, 0)
    })?;
    let big = answer::big().with(rules! { for Big; "Assumed" : Num(n) => Num(BigUint::ZERO); });
    for (e, v) in [("1 + 2", "1"), ("1 + 2", "2"), ("let x = 1 in 2", "0"), (r"(\x -> 2) 1", "0")] {
        require(
            big.outputs(&parse(e)?).contains(&parse(v)?),
            format!(
                "if an axiom let every number evaluate to 0 as well, then `{e}` should evaluate to \
                 {v} as well: learn each value from a premise"
            ),
        )?;
    }
    Ok(())
}
