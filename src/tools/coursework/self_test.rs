//! Testing an exercise itself: its starter fails, its solution passes, and its wrong answers fail.

use super::answers::Answer;
use super::exercise::Kind;
use super::mark::Mark;
use super::{Course, Exercise, Judge};
use anyhow::{Result, bail, ensure};
use std::fs;

/// A comment with this in a wrong answer gives words that its feedback must contain.
const EXPECT: &str = "Expect:";

/// The feedback on the starter and on each wrong answer, or what is amiss with the exercise.
pub fn test(course: &Course, judge: &Judge, exercise: &Exercise) -> Result<Vec<(String, String)>> {
    let id = &exercise.id;
    match course.places_of(id).collect::<Vec<_>>()[..] {
        [_] => {}
        [] => bail!("no chapter shows it: add `{{{{#exercise {id}}}}}` to one"),
        [first, second, ..] => bail!("it is shown twice, at {first} and at {second}"),
    }
    let file = |name: &str| -> Result<Answer> {
        Ok(Answer { name: exercise.shown(name), text: exercise.file(name)? })
    };
    let name = format!("solution.{}", exercise.extension());
    ensure!(
        exercise.folder().join(&name).exists(),
        "it has no {name}; a handout leaves the solutions out, so test it in the full book"
    );
    let solution = file(&name)?;
    if !exercise.is_graded() {
        return Ok(Vec::new());
    }
    let name = exercise.shown(&format!("starter.{}", exercise.extension()));
    let mut answers = vec![solution, Answer { name, text: exercise.starter()? }];
    let files = fs::read_dir(exercise.folder())?.flatten();
    let mut names: Vec<String> = files.filter_map(|it| it.file_name().into_string().ok()).collect();
    names.retain(|name| name.starts_with("wrong") && name.ends_with(exercise.extension()));
    names.sort();
    let is_rust = exercise.settings.kind == Kind::Rust;
    ensure!(!is_rust || !names.is_empty(), "it needs a plausible wrong answer, in wrong.rs");
    for name in names {
        let wrong = file(&name)?;
        ensure!(!exercise.is_untouched(&wrong.text)?, "{name} is only the starter again");
        answers.push(wrong);
    }
    let marks = judge.mark_each(exercise, &answers)?;
    if let Mark::Wrong(why) | Mark::Unusable(why) = &marks[0] {
        bail!("the solution fails\n{why}");
    }
    let failing = answers.iter().zip(marks).skip(1);
    failing.map(|(answer, mark)| Ok((answer.name.clone(), refusal(answer, mark)?))).collect()
}

/// An answer that does not even compile would say nothing about the check.
fn refusal(answer: &Answer, mark: Mark) -> Result<String> {
    let name = &answer.name;
    let why = match mark {
        Mark::Right => bail!("{name} passes"),
        Mark::Unusable(why) => bail!("{name} fails, but not by the check\n{why}"),
        Mark::Wrong(why) => why,
    };
    for (_, words) in answer.text.lines().filter_map(|line| line.split_once(EXPECT)) {
        let words = words.trim().trim_end_matches("*)").trim_end();
        ensure!(why.contains(words), "the feedback on {name} lacks `{words}`\n{why}");
    }
    Ok(why)
}
