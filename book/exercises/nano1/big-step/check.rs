use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::nano1::{Semantics, expressions, is_value, parse};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("big steps give the values that small steps reach, and no others", || {
        let (big, step) = (answer::big(), Semantics::standard().step);
        let claim = for_all(expressions(), move |e, then| {
            let values: Vec<Expr> = step.normal_forms(e).into_iter().filter(is_value).collect();
            compare(then, "the list of values", &big.outputs(e), &values);
        });
        claim.sizes(1..=5).random(300, 13)
    })?;

    holds("a rule has one premise about ⇓ for each immediate subterm", || {
        let big = answer::big();
        let claim = for_all(expressions(), move |e, then| {
            let subterms = if matches!(e, Add(..) | Let(..)) { 2 } else { 0 };
            for Derivation { rule, premises, .. } in big.derivations(e) {
                compare(then, &format!("the number for {rule}"), &premises.len(), &subterms);
            }
        });
        claim.sizes(1..=5).random(0, 0)
    })?;
    let big = answer::big().with(rules! { for Big; "Assumed" : Num(n) => Num(BigUint::ZERO); });
    for (e, v) in [("1 + 2", "1"), ("1 + 2", "2"), ("let x = 1 in 2", "0")] {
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
