//! Reading an environment.

use super::BadSetup;
use crate::limits;
use crate::semantics::RuleSet;
use crate::syntax::parse::{Parser, name, rational, token, whole};
use crate::syntax::sort::{Value, typed};
use crate::syntax::{Name, Phrase, Sort, fits_limits};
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

/// The bindings as a store of some kind of number.
pub(super) fn store(sort: Sort, bindings: &[(Name, BigRational)]) -> Result<Value, BadSetup> {
    let texts = Vec::from_iter(bindings.iter().map(|(x, q)| format!("{x}={q}")));
    sort.read(&format!("{{{}}}", texts.join(", "))).map_err(|_| {
        let bad = texts.iter().find(|text| sort.read(text).is_err()).map_or("", String::as_str);
        BadSetup(format!("this language has no such variable or number as in `{bad:.80}`"))
    })
}

/// Gives the bindings to each judgment whose context is a store, and says whether there is one.
pub(super) fn give(
    sets: Vec<&mut dyn RuleSet>,
    bindings: &[(Name, BigRational)],
) -> Result<bool, BadSetup> {
    let mut is_taken = false;
    for set in sets {
        if let Some([context, ..]) = set.shared().map(|rules| rules.sorts())
            && context.is_store
        {
            set.set_context(&*store(context, bindings)?);
            is_taken = true;
        }
    }
    Ok(is_taken)
}

/// The context that the bindings stand for, if `T` is a store that can hold them.
#[doc(hidden)]
pub fn environment<T: Phrase>(bindings: &[(Name, BigRational)]) -> Option<T> {
    let sort = Some(T::sort()).filter(|sort| sort.is_store)?;
    typed(store(sort, bindings).ok()?)
}
