use super::answer;
use stepbook::exercise::*;
use stepbook::lang::prop::{Formula::*, Truth::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("`expand` builds a valid derivation of `e ⇓ v`, whichever value `p` is given", || {
        let prop = Semantics::standard();
        let assuming = [
            prop.big.with(rules! { for Big; "Assume" : Var(x) => True; }),
            prop.big.with(rules! { for Big; "Assume" : Var(x) => False; }),
        ];
        let claim = for_all(with_a_variable(), move |e, then| {
            let Some(step) = prop.step.derivation(e) else { return };
            for big in &assuming {
                for after in big.derivations(&step.output) {
                    let built = answer::expand(&step, &after);
                    compare(then, "the formula in its conclusion", &built.input, e);
                    compare(then, "the value in its conclusion", &built.output, &after.output);
                    then.succeeds(big.validate(&built));
                }
            }
        });
        claim.sizes(2..=7).random(100, 20)
    })
}

fn with_a_variable() -> Space<Formula> {
    Grammar::new().leaves([Top, Bottom, Var("p".into())]).unary(Not).binary(And).space()
}
