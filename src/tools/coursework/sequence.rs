//! What an exercise asks of a sequence, beyond that each line is right.

use super::Exercise;
use super::answers::Answer;
use super::mark::Mark;
use anyhow::{Context, Result};
use stepbook_core::catalog::State;
use stepbook_core::semantics::Outcome;
use stepbook_core::sequence::{Slip, Verified, verify};

pub(super) fn mark(exercise: &Exercise, Answer { name, text }: &Answer) -> Result<Mark> {
    let (language, settings) = (exercise.language()?, &exercise.settings);
    let term = |text: &String| language.parse(text);
    let start = term(settings.start.as_ref().context("the exercise has no `start`")?)?;
    let via: Vec<State> = settings.via.iter().map(term).collect::<Result<_, _>>()?;
    let end = settings.end.as_ref().map(term).transpose()?;
    Ok(match verify(&language, text) {
        Err(error) => Mark::Unusable(format!("{name} cannot be read: {error}")),
        Ok(Verified { mistake: Some(mistake), .. }) if mistake.kind == Slip::Undecided => {
            Mark::Unusable(format!("{name}: {mistake}"))
        }
        Ok(sequence) => fault(&sequence, &start, &via, end.as_ref())
            .map_or(Mark::Right, |fault| Mark::Wrong(format!("{name}: {fault}"))),
    })
}

fn fault(sequence: &Verified, start: &State, via: &[State], end: Option<&State>) -> Option<String> {
    if !sequence.start.is_like(start) {
        return Some(format!("the sequence must start from `{start}`"));
    }
    let sound_until = sequence.mistake.as_ref().map_or(usize::MAX, |mistake| mistake.line);
    for step in &sequence.steps {
        let line = step.line;
        if step.starred && line <= sound_until {
            return Some(format!(
                "line {line}: write out every step, each with an arrow of its own and no `*` or `~`"
            ));
        } else if step.rules.is_empty() && line < sound_until {
            return Some(format!(
                "line {line}: the term is right; now name the rules, in brackets"
            ));
        }
    }
    if let Some(mistake) = &sequence.mistake {
        return Some(mistake.to_string());
    }
    let passes = |term: &State| sequence.steps.iter().any(|step| step.to.is_like(term));
    match end {
        Some(end) if !sequence.end().is_like(end) => {
            Some(format!("every step so far is right, but the sequence must end at `{end}`"))
        }
        None if sequence.ending.is_none_or(|(_, said)| said == Outcome::OutOfFuel) => Some(
            "not finished yet: go on to the end, and then write `value`, `stuck` or `diverges`"
                .into(),
        ),
        _ => (via.iter().find(|term| !passes(term))).map(|term| {
            format!("every step is right, but the sequence must pass through `{term}`")
        }),
    }
}
