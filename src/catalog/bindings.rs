//! Reading an environment.

use super::BadSetup;
use crate::syntax::Name;
use crate::syntax::parse::{Parser, name, rational, token, whole};
use num_rational::BigRational;

/// Each text is one binding, such as `x=3`, `x=-2/3` or `x=0.5`.
pub(super) fn read(texts: &[&str]) -> Result<Vec<(Name, BigRational)>, BadSetup> {
    let mut bindings: Vec<(Name, BigRational)> = Vec::new();
    for text in texts {
        let binding = whole(text, |input| {
            (name(""), token("= ↦"), rational).map(|(x, (), q)| (x, q)).parse_next(input)
        });
        let (x, q) =
            binding.map_err(|error| BadSetup(format!("a binding looks like x=1/2; at {error}")))?;
        if let Some((_, earlier)) = bindings.iter().find(|(other, _)| *other == x) {
            return Err(BadSetup(format!(
                "the variable `{x}` is given twice, as {earlier} and as {q}"
            )));
        }
        bindings.push((x, q));
    }
    Ok(bindings)
}
