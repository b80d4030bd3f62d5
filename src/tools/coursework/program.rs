//! Marking an answer by a check in Rust.
//!
//! An `Err` here is a fault of the machine or of the exercise, and never of the answer.

use super::Exercise;
use super::answers::Answer;
use super::batch::Batches;
use super::bench::Bench;
use super::check::{CHECK, Check, HIDDEN};
use super::mark::Mark;
use anyhow::{Result, anyhow, bail};
use std::slice;
use std::sync::PoisonError;

pub(super) fn mark_rust(
    bench: &Bench,
    batches: &Batches,
    exercise: &Exercise,
    answer: &Answer,
) -> Result<Mark> {
    by_each_check(exercise, |file| {
        let check = Check::of_answers(exercise, file, slice::from_ref(answer))?;
        if let Some(mark) = batches.run(bench, &check, "0") {
            return mark;
        }
        let mut compiled = check.compile(bench)?;
        if compiled.binary.is_err() || !compiled.borrowed.is_empty() {
            let by_the_check = probe(bench, exercise, file)?;
            compiled.borrowed.retain(|file| !by_the_check.contains(file));
        }
        let name = &answer.name;
        let advice = "the check needs the `pub` functions of the starter, with their types";
        Ok(Mark::Unusable(match (compiled.borrowed.first(), compiled.binary) {
            (Some(file), _) => format!("{name} must stand alone, but it includes {file}"),
            (None, Ok(binary)) => return binary.run(bench, "0"),
            // The errors would quote the hidden check.
            (None, Err(_)) if file == HIDDEN => format!("{name} does not compile: {advice}"),
            (None, Err(errors)) if errors.contains(&format!("--> {}", exercise.shown(CHECK))) => {
                format!("{name} does not compile: {advice}\n{errors}")
            }
            (None, Err(errors)) => format!("{name} does not compile\n{errors}"),
        }))
    })
}

pub(super) fn mark_term(
    bench: &Bench,
    batches: &Batches,
    exercise: &Exercise,
    term: &str,
) -> Result<Mark> {
    by_each_check(exercise, |file| {
        let check = Check::of_terms(exercise, file)?;
        batches.run(bench, &check, term).unwrap_or_else(|| match check.compile(bench)?.binary {
            Ok(binary) => binary.run(bench, term),
            Err(errors) => {
                bail!("{} does not compile\n{}", exercise.shown(file), quoted(bench, file, errors))
            }
        })
    })
}

/// The mark of the first check that the answer fails.
fn by_each_check(exercise: &Exercise, mark: impl Fn(&str) -> Result<Mark>) -> Result<Mark> {
    let further = |why| format!("it passes {CHECK}, but not your teacher's further check\n{why}");
    for file in Check::files_of(exercise) {
        return Ok(match mark(file)? {
            Mark::Right => continue,
            Mark::Wrong(why) if file == HIDDEN => Mark::Wrong(further(why)),
            Mark::Unusable(why) if file == HIDDEN => Mark::Unusable(further(why)),
            failure => failure,
        });
    }
    Ok(Mark::Right)
}

/// The errors of a check, if whoever reads the feedback may see its text.
fn quoted(bench: &Bench, file: &str, errors: String) -> String {
    if file == HIDDEN && !bench.is_own_work {
        return "`stepbook grade --self-test` shows the errors".to_owned();
    }
    errors
}

/// Compiles the starter, which is known to be good, before an answer is blamed. Gives the files
/// that the exercise itself borrows.
fn probe(bench: &Bench, exercise: &Exercise, file: &str) -> Result<Vec<String>> {
    let check = Check::of_starter(exercise, file)?;
    let probed = || bench.probed.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(borrowed) = probed().get(&check) {
        return Ok(borrowed.clone());
    }
    let compiled = check.compile(bench)?;
    compiled.binary.map_err(|errors| {
        let errors = quoted(bench, file, errors);
        anyhow!("the exercise does not compile here, even with its starter\n{errors}")
    })?;
    probed().insert(check, compiled.borrowed.clone());
    Ok(compiled.borrowed)
}

/// An author's own answers share one program, which halves the work. `None` if it does not compile.
pub(super) fn mark_together(
    bench: &Bench,
    exercise: &Exercise,
    answers: &[Answer],
) -> Result<Option<Vec<Mark>>> {
    let mut binaries = std::collections::HashMap::new();
    for file in Check::files_of(exercise) {
        let compiled = Check::of_answers(exercise, file, answers)?.compile(bench)?;
        let Ok(binary) = compiled.binary else { return Ok(None) };
        binaries.insert(file, binary);
    }
    let mark = |n: usize| by_each_check(exercise, |file| binaries[file].run(bench, &n.to_string()));
    (0..answers.len()).map(|n| mark(n).map(Some)).collect()
}
