//! Reading an environment.

use super::BadSetup;
use crate::limits;
use crate::syntax::parse::{Parser, name, rational, token, whole};
use crate::syntax::{Name, fits_limits};
use num_rational::BigRational;

/// Each text is one binding, such as `x=3`, `x=-2/3` or `x=0.5`.
pub(super) fn read(texts: &[&str]) -> Result<Vec<(Name, BigRational)>, BadSetup> {
    if texts.len() > limits::BINDINGS {
        return Err(BadSetup(format!("at most {} variables may be bound", limits::BINDINGS)));
    }
    let mut bindings: Vec<(Name, BigRational)> = Vec::new();
    for text in texts {
        let binding = whole(text, |input| {
            (name(""), token("= ↦"), rational).map(|(x, (), q)| (x, q)).parse_next(input)
        });
        let form = match text.matches('=').count() {
            ..2 => "a binding looks like x=1/2",
            _ => "each variable needs a binding of its own, as in --env x=1 --env y=2",
        };
        let (x, q) = binding.map_err(|error| BadSetup(format!("{form}; at {error}")))?;
        if let Some((_, earlier)) = bindings.iter().find(|(other, _)| *other == x) {
            return Err(BadSetup(format!(
                "the variable `{x}` is given twice, as {earlier} and as {q}"
            )));
        }
        bindings.push((x, q));
        if !fits_limits(&bindings) {
            return Err(BadSetup("the numbers of the bindings are too long in all".to_owned()));
        }
    }
    Ok(bindings)
}
