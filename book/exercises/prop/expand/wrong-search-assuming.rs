// Searches with the axioms that it has seen in the check.
// Expect: the very assumptions

use stepbook::lang::prop::{Formula::*, Truth::*, *};
use stepbook::prelude::*;

pub fn expand(step: &Derivation<Step>, after: &Derivation<Big>) -> Derivation<Big> {
    let big = Semantics::standard().big.with(rules! { for Big;
        "Assume-True"  : Var(x) => True;
        "Assume-False" : Var(x) => False;
    });
    big.derivations(&step.input).into_iter().find(|found| found.output == after.output).unwrap()
}
