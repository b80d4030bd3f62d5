use super::answer;
use std::cell::Cell;
use stepbook::exercise::*;
use stepbook::lang::prop::{Formula::*, Truth::*, *};
use stepbook::prelude::*;

/// An axiom that was assumed: its name, and the value that it gives.
type Assumption = (&'static str, Truth);

pub fn check() -> Graded {
    holds(
        "`expand` builds a valid derivation of `e ⇓ v`, from the assumptions that it gets",
        || {
            let (prop, made) = (Semantics::standard(), Cell::new(0_u64));
            let big = prop.big.with(rules! { for Big;
                "Assume-True"  : Var(x) => True;
                "Assume-False" : Var(x) => False;
            });
            let claim = for_all(with_a_variable(), move |e, then| {
                let Some(step) = prop.step.derivation(e) else { return };
                for after in big.derivations(&step.output) {
                    // No name is used twice, so no search can come upon it.
                    let fresh = |_| &*format!("Assume-{}", made.replace(made.get() + 1)).leak();
                    let after = renamed(&after, &fresh);
                    let built = answer::expand(&step, &after);
                    compare(then, "the formula in its conclusion", &built.input, e);
                    compare(then, "the value in its conclusion", &built.output, &after.output);
                    let known = |v| if v == True { "Assume-True" } else { "Assume-False" };
                    then.succeeds(big.validate(&renamed(&built, &known)));
                    then.holds(
                        assumptions(&built) == assumptions(&after),
                        "it rests on the very assumptions that it was given",
                    );
                }
            });
            claim.sizes(2..=7).random(100, 20)
        },
    )
}

fn assumptions(derivation: &Derivation<Big>) -> Vec<Assumption> {
    match derivation.input {
        Var(_) => vec![(derivation.rule, derivation.output)],
        _ => derivation.premises.iter().flat_map(|premise| assumptions(premise)).collect(),
    }
}

/// The same derivation, with other names for its assumptions.
fn renamed(derivation: &Derivation<Big>, name: &dyn Fn(Truth) -> &'static str) -> Derivation<Big> {
    let Derivation { rule, input, output, premises, .. } = derivation;
    Derivation {
        rule: if matches!(input, Var(_)) { name(*output) } else { rule },
        premises: premises.iter().map(|premise| renamed(premise, name).into()).collect(),
        ..derivation.clone()
    }
}

fn with_a_variable() -> Space<Formula> {
    Grammar::new().leaves([Top, Bottom, Var("p".into())]).unary(Not).binary(And).space()
}
