//! Why a term is stuck, for a reader who knows the lambda calculus or another language.

use super::Expr::{self, *};
use crate::lang::nano1::hints::NO_CONDITIONAL;
use crate::semantics::Sentence;
use crate::syntax::Syntax;

/// A longer name is more likely a word than variables run together.
const RUN_TOGETHER: usize = 4;

/// What a free variable may have been meant as.
pub(super) fn stuck(e: &Expr) -> Option<Sentence> {
    let Var(x) = e else { return None };
    let name = x.to_string();
    let lacks = match name.to_lowercase().as_str() {
        "if" | "ifz" | "if0" | "then" | "else" => NO_CONDITIONAL,
        "lambda" | "fun" | "fn" => "a function has an arrow or a point after its parameters",
        "true" | "false" => "Nano has no booleans",
        _ => return run_together(e, &name),
    };
    Some(format!("{lacks}, so this is a variable that nothing binds").into())
}

fn run_together(e: &Expr, name: &str) -> Option<Sentence> {
    let starts = Vec::from_iter(name.match_indices(char::is_alphabetic).map(|(at, _)| at));
    if !(2..=RUN_TOGETHER).contains(&starts.len()) || name.contains('_') {
        return None;
    }
    let ends = starts[1..].iter().copied().chain([name.len()]);
    let letters = starts.iter().zip(ends).map(|(&start, end)| Var(name[start..end].into()));
    let applied = letters.reduce(|e1, e2| App(e1.into(), e2.into()))?;
    let hint = Sentence::default().show(e.tree()).say(" is one name, which nothing binds");
    Some(hint.say(" (an application needs spaces, as in ").show(applied.tree()).say(")"))
}

/// Why a call does not go ahead with its argument as it is.
pub(super) fn waiting(rule: &str, e: &Expr) -> Option<Sentence> {
    let is_call = matches!(e, App(function, _) if matches!(**function, Abs(..)));
    let hint = "under call by value an argument must become a value before the call, \
                and the variant by-name passes it as it is";
    (rule == "App-R" && is_call).then(|| hint.to_owned().into())
}
