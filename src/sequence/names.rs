//! Judging the rule names in a line's brackets.

use super::{Mistake, Slip, say, slip};
use crate::catalog::{Move, Opened};
use crate::semantics::Unknown;

/// The step rules that these names stand for. Letter case and hyphens do not matter.
pub(super) fn resolve(language: &Opened, names: &[String]) -> Result<Vec<&'static str>, Mistake> {
    let rules = || language.judgments().iter().take(1).flat_map(|(_, rules)| rules).map(|r| r.name);
    let letters = |name: &str| name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let resolve = |name: &String| {
        let exact = rules().find(|rule| rule == name);
        let rule = exact.or_else(|| rules().find(|rule| letters(rule) == letters(name)));
        rule.ok_or_else(|| wrong(Unknown::new("step rule", name, rules())))
    };
    names.iter().map(resolve).collect()
}

/// One step may name all its rules, from either end of the derivation, or only its axiom.
pub(super) fn of_step(named: &[&str], steps: &[&Move]) -> Result<(), Mistake> {
    let fits = |step: &&Move| {
        step.rules.ends_with(named) && named.len() <= 1
            || step.rules == named
            || step.rules.iter().rev().eq(named)
    };
    if steps.iter().any(fits) {
        return Ok(());
    }
    let rules = &steps[0].rules;
    let times = |list: &[&str], rule: &str| list.iter().filter(|other| **other == rule).count();
    let fault = if let Some(rule) = named.iter().find(|rule| !rules.contains(rule)) {
        format!("{rule} is the wrong rule")
    } else if let Some(rule) = named.iter().find(|rule| times(named, rule) > times(rules, rule)) {
        format!("{rule} is named too often")
    } else if named.len() < rules.len() {
        "a rule is missing".to_owned()
    } else {
        "the rules are out of order".to_owned()
    };
    Err(wrong(format!("the term is right, but {fault}: this step is by {}", rules.join(", "))))
}

/// Several steps name the axiom of each, in any order, and no rule that they do not use.
pub(super) fn of_path(named: &[&str], path: &[Move]) -> Result<(), Mistake> {
    let unused = named.iter().find(|rule| path.iter().all(|step| !step.rules.contains(rule)));
    let unnamed = path.iter().filter_map(|step| step.rules.last()).find(|r| !named.contains(r));
    match (unused, unnamed) {
        (Some(rule), _) => {
            Err(wrong(format!("the term is right, but these steps do not use {rule}")))
        }
        (_, Some(rule)) => {
            Err(wrong(format!("the term is right, but these steps also use {rule}")))
        }
        (None, None) => Ok(()),
    }
}

fn wrong(reason: impl ToString) -> Mistake {
    slip(Slip::WrongRule, say(reason))
}
