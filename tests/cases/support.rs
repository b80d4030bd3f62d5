//! Assertions that the tables of every language share.

use pretty_assertions::assert_eq;
use stepbook::prelude::*;
use stepbook::syntax::Phrase;

/// `from` has exactly one derivation: it gives `to`, by `rules` from the conclusion upward.
#[track_caller]
pub fn assert_derives<J: Judgment>(
    judgment: &Rules<J>,
    from: &J::Input,
    to: &J::Output,
    rules: &str,
) {
    let derivations = judgment.derivations(from);
    let found: Vec<_> =
        derivations.iter().map(|d| (d.output.show(), d.rules().join(" "))).collect();
    assert_eq!(found, [(to.show(), rules.to_owned())], "derivations for {}", from.show());
    assert_eq!(judgment.validate(&derivations[0]), Ok(()));
}

/// The run of `from` ends at `to`, with this outcome.
#[track_caller]
pub fn assert_run<T: Phrase, J: Judgment<Input = T, Output = T>>(
    step: &Rules<J>,
    from: &T,
    to: &T,
    outcome: Outcome,
) {
    let run = step.run(from);
    assert_eq!(
        (run.path.end().show(), run.outcome),
        (to.show(), outcome),
        "the run of {}",
        from.show()
    );
}

/// A derivation of the run from `from` as far as `to`.
#[track_caller]
pub fn steps_between<T: Phrase, J: Judgment<Input = T, Output = T>, S: Steps<T, J>>(
    step: &Rules<J>,
    from: &T,
    to: &T,
) -> S {
    let path = step.paths(from).into_iter().find(|path| path.end() == to);
    S::along(&path.unwrap_or_else(|| panic!("{} does not reach {}", from.show(), to.show())))
}

/// The last rule of each step, with spaces between.
pub fn last_rules<T: Phrase, J: Judgment<Input = T, Output = T>>(
    steps: &impl Steps<T, J>,
) -> String {
    steps.path().steps.iter().map(|step| step.rule).collect::<Vec<_>>().join(" ")
}
