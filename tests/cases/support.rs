//! Assertions that the tables of every language share.

use pretty_assertions::assert_eq;
use stepbook::check::case_of_row;
use stepbook::prelude::*;
use stepbook::syntax::{Phrase, nodes};

/// Says which case of a proof this row is. The one that it is named after must be the only true one.
#[track_caller]
pub fn exercises(cases: &[(&str, bool)]) {
    let (names, mut holding) = (Vec::from_iter(cases.iter().map(|case| case.0)), cases.to_vec());
    holding.retain(|case| case.1);
    let found = Vec::from_iter(holding.iter().map(|case| case.0));
    assert_case(&names, &found, |named| found == [named]);
}

/// The rule that this row is named after must be the last of a derivation for `input`.
#[track_caller]
pub fn exercises_rule<J: Judgment>(judgment: &Rules<J>, input: &J::Input) {
    let found = Vec::from_iter(judgment.derivations(input).iter().map(|d| d.rule));
    assert_case(&judgment.names(), &found, |named| found.contains(&named));
}

/// A test's thread has its name, such as `bool::determinacy::case_1_e_if_true`.
#[track_caller]
fn assert_case(names: &[&str], found: &[&str], is_exercised: impl Fn(&str) -> bool) {
    let thread = std::thread::current();
    let test = thread.name().and_then(|name| name.rsplit_once("::case_"));
    let (table, row) = test.expect("only a row of an rstest table exercises a case");
    let row = row.split_once('_').map_or("", |(_number, name)| name);
    let Some(case) = case_of_row(row, names).map(|(case, _)| names[case]) else { return };
    assert!(
        is_exercised(case),
        "{}: the row `{row}` of `{table}` does not exercise the case {case}: it fits {found:?}",
        chapters_that_declare(table).join(", ")
    );
}

fn chapters_that_declare(table: &str) -> Vec<String> {
    let (language, function) =
        (table.split(':').next().unwrap(), table.rsplit(':').next().unwrap());
    let folder = format!("book/src/{language}");
    let declares =
        |line: &str| line.contains("{{#proof") && line.split([' ', ',']).any(|w| w == function);
    let files = std::fs::read_dir(&folder).into_iter().flatten().flatten();
    let chapters = files.filter(|file| {
        std::fs::read_to_string(file.path()).is_ok_and(|text| text.lines().any(declares))
    });
    chapters.map(|file| format!("{folder}/{}", file.file_name().display())).collect()
}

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

/// `from` reaches `to` by steps whose last rules are `rules`.
#[track_caller]
pub fn assert_steps_by<T: Phrase, J: Judgment<Input = T, Output = T>>(
    step: &Rules<J>,
    from: &T,
    to: &T,
    rules: &str,
) {
    let steps: HeadSteps<J> = steps_between(step, from, to);
    assert_eq!(last_rules(&steps), rules);
}

/// `from` steps only to `to`, and `sizes` counts the nodes of both.
#[track_caller]
pub fn assert_shrinks<T: Phrase, J: Judgment<Input = T, Output = T>>(
    step: &Rules<J>,
    from: &T,
    to: &T,
    sizes: [usize; 2],
) {
    assert_eq!(step.successors(from).iter().map(T::show).collect::<Vec<_>>(), [to.show()]);
    assert_eq!([nodes(from), nodes(to)], sizes);
}

/// Putting `rule` under each step from `from` to `to` derives the same steps inside `plug`.
#[track_caller]
pub fn assert_lifts<T: Phrase, J: Judgment<Input = T, Output = T>>(
    step: &Rules<J>,
    [from, to]: [T; 2],
    rule: &'static str,
    plug: &dyn Fn(&T) -> T,
) {
    let lifted = HeadSteps::lift(&steps_between(step, &from, &to), rule, plug);
    assert_eq!(lifted.proves(step, &plug(&from), &plug(&to)), Ok(()));
}

/// The run of `t` ends at the value `v`, and its first big-step derivation gives `v` by `last_rule`.
#[track_caller]
pub fn assert_both_give<T, J, Big>(step: &Rules<J>, big: &Rules<Big>, t: &T, v: &T, last_rule: &str)
where
    T: Phrase,
    J: Judgment<Input = T, Output = T>,
    Big: Judgment<Input = T, Output = T>,
{
    assert_run(step, t, v, Outcome::Value);
    assert_eq!(big.outputs(t).iter().map(T::show).collect::<Vec<_>>(), [v.show()]);
    assert_eq!(big.derivation(t).map(|derivation| derivation.rule), Some(last_rule));
}

/// The text was refused at this column, with this message.
#[track_caller]
pub fn assert_refused<T>(parsed: Result<T, ParseError>, column: usize, message: &str) {
    let error = parsed.err().expect("the text should be refused");
    assert_eq!((error.column, error.message.as_str()), (column, message));
}
