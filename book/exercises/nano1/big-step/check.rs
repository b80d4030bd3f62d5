use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::nano1::{Semantics, expressions, is_value};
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
    })
}
