//! Judging the rules that a line names.

use super::source::is_among;
use super::{Mistake, Slip, say, slip};
use crate::catalog::{Move, Opened};
use crate::semantics::Unknown;

/// The names under which a language may have β-reduction. A `let` is a call in all but name.
const BETA_RULES: &str = "app let beta ebeta appabs eappabs";

pub(super) fn step_rules(language: &Opened) -> impl Iterator<Item = &'static str> {
    language.step_rules().iter().copied()
}

fn letters(name: &str) -> String {
    name.to_lowercase().replace('η', "eta").replace(|c: char| !c.is_alphanumeric(), "")
}

/// Letter case and hyphens do not matter.
pub(super) fn are_same(one: &str, other: &str) -> bool {
    letters(one) == letters(other)
}

/// The step rule that a name stands for.
pub(super) fn find(language: &Opened, name: &str) -> Option<&'static str> {
    let exact = step_rules(language).find(|rule| *rule == name);
    exact.or_else(|| step_rules(language).find(|rule| are_same(rule, name)))
}

/// What all the step rules have before a hyphen, such as `E`. A writer may leave it out.
fn common_prefix(language: &Opened) -> Option<&'static str> {
    let prefix = |rule: &'static str| rule.split_once('-').map(|(prefix, _)| prefix);
    let first = prefix(step_rules(language).next()?)?;
    step_rules(language).all(|rule| prefix(rule) == Some(first)).then_some(first)
}

/// Whether it starts as every step rule does, and so is meant for one.
pub(super) fn has_prefix(language: &Opened, name: &str) -> bool {
    name.split_once('-').is_some_and(|(prefix, _)| Some(prefix) == common_prefix(language))
}

pub(super) fn is_beta(name: &str) -> bool {
    is_among("β beta βv βreduction betareduction", &letters(name))
}

fn is_substitution(name: &str) -> bool {
    is_among("subst substitute substitution", &letters(name))
}

/// Whether it is what people write beside a line that takes no step.
pub(super) fn is_no_step(name: &str) -> bool {
    let renamings = "rename renaming α alpha αrenaming alpharenaming αconversion alphaconversion \
                     αequivalence alphaequivalence";
    is_substitution(name) || is_among(renamings, &letters(name))
}

pub(super) fn axioms<'a>(steps: impl IntoIterator<Item = &'a Move>) -> Vec<&'static str> {
    steps.into_iter().filter_map(|step| step.rules.last().copied()).collect()
}

/// The one of these axioms that β stands for, or else β itself, which fits no step.
pub(super) fn beta(axioms: &[&'static str]) -> &'static str {
    axioms.iter().find(|axiom| is_among(BETA_RULES, &letters(axiom))).unwrap_or(&"β")
}

/// The step rules that these names stand for, on a line whose steps have these axioms.
pub(super) fn resolve(
    language: &Opened,
    names: &[String],
    axioms: &[&'static str],
) -> Result<Vec<&'static str>, Mistake> {
    let resolve = |name: &String| {
        let means_beta = is_beta(name) || is_substitution(name) && beta(axioms) != "β";
        let rule = find(language, name).or_else(|| means_beta.then(|| beta(axioms)));
        let rule = rule.or_else(|| find(language, &format!("{}-{name}", common_prefix(language)?)));
        rule.ok_or_else(|| wrong(Unknown::new("step rule", name, step_rules(language))))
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
