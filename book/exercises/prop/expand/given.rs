use stepbook::lang::prop::{Big, Formula, Truth};
use stepbook::prelude::*;

/// A derivation of `e ⇓ v` that ends with `rule`. Whether it is valid is for the check to say.
///
/// Any derivation has the same parts: `rule`, `input`, `output` and `premises`.
pub fn by(
    rule: &'static str,
    e: &Formula,
    v: Truth,
    premises: Vec<Derivation<Big>>,
) -> Derivation<Big> {
    let premises = premises.into_iter().map(Rc::new).collect();
    Derivation { rule, context: (), input: e.clone(), output: v, premises }
}
