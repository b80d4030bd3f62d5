//! A derivation exercise. The library judges it, for the pages too.

use super::Exercise;
use super::answers::Answer;
use super::mark::Mark;
use anyhow::{Context, Result, bail};
use stepbook_core::outline::{self, Verdict};

/// Its judgment and its goal.
pub fn goal(Exercise { settings, .. }: &Exercise) -> Result<(&str, &str)> {
    let both = settings.judgment.as_deref().zip(settings.goal.as_deref());
    both.context("a derivation needs a `judgment` and a `goal`")
}

/// The line from which an answer starts.
pub fn starter(exercise: &Exercise) -> Result<String> {
    let (judgment, goal) = goal(exercise)?;
    Ok(outline::starter(&exercise.language()?, judgment, goal)?)
}

pub(super) fn mark(exercise: &Exercise, Answer { name, text }: &Answer) -> Result<Mark> {
    let (judgment, goal) = goal(exercise)?;
    Ok(match outline::answer(&exercise.language()?, judgment, goal, text) {
        Err(error) => Mark::Unusable(format!("{name} cannot be read: {error}")),
        Ok(checked) => match checked.verdict() {
            Verdict::Right => Mark::Right,
            Verdict::Undecided => bail!("{name}: {checked}"),
            Verdict::Unfinished | Verdict::Wrong => Mark::Wrong(format!("{name}: {checked}")),
        },
    })
}
