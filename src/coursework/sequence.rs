//! What an exercise asks of a sequence, beyond that each line is right.

use super::Exercise;
use super::answers::Answer;
use super::judge::Mark;
use anyhow::{Context, Result};
use stepbook::catalog::State;
use stepbook::sequence::{Verified, verify};

pub(super) fn mark(exercise: &Exercise, Answer { name, text }: &Answer) -> Result<Mark> {
    let (language, settings) = (exercise.language()?, &exercise.settings);
    let term = |text: &String| language.parse(text);
    let start = term(settings.start.as_ref().context("the exercise has no `start`")?)?;
    let via: Vec<State> = settings.via.iter().map(term).collect::<Result<_, _>>()?;
    let end = settings.end.as_ref().map(term).transpose()?;
    Ok(match verify(&language, text) {
        Err(error) => Mark::Unusable(format!("{name}: {error}")),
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
            return Some(format!("line {line}: write out every step, with no `*` on the arrow"));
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
        None if sequence.ending.is_none() => Some(
            "not finished yet: go on to the end, and then write `value`, `stuck` or `diverges`"
                .into(),
        ),
        _ => (via.iter().find(|term| !passes(term))).map(|term| {
            format!("every step is right, but the sequence must pass through `{term}`")
        }),
    }
}
