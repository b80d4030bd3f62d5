//! A sequence exercise, as the engine judges it for the pages too.

use super::Exercise;
use super::answers::Answer;
use super::mark::Mark;
use crate::engine::task::{self, sequence::Goal, sequence::Until};
use anyhow::{Context, Result, bail};

pub fn goal(Exercise { settings, .. }: &Exercise) -> Result<Goal> {
    Ok(Goal {
        start: settings.start.clone().context("the exercise has no `start`")?,
        via: settings.via.clone(),
        until: settings.end.clone().map_or(Until::End, Until::Term),
    })
}

pub(super) fn mark(exercise: &Exercise, Answer { name, text }: &Answer) -> Result<Mark> {
    Ok(match goal(exercise)?.judge(&exercise.language()?, text)? {
        Err(error) => Mark::Unusable(format!("{name} cannot be read: {error}")),
        Ok(judged) => match judged.mark {
            task::Mark::Right => Mark::Right,
            task::Mark::Undecided => bail!("{name}: {judged}"),
            _ => Mark::Wrong(format!("{name}: {judged}")),
        },
    })
}
