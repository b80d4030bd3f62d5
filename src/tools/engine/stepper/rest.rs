//! The part of a long run for which a page has no room.

use super::is_showable;
use serde::Serialize;
use stepbook_core::catalog::State;
use stepbook_core::semantics::{Outcome, within_fuel};

/// A page can take up the run again after every so many steps.
const STRIDE: usize = 50;
/// The most text in all the terms that are passed, since a reader is waiting.
const BYTES: usize = 5_000_000;

#[derive(Serialize)]
pub struct Rest {
    pub steps: usize,
    /// States on the way, as text, each after so many of those steps.
    stops: Vec<(usize, String)>,
    #[serde(skip)]
    pub end: State,
}

impl Rest {
    /// The run of `start`, if it ends within `fuel` steps and a page can afford to follow it.
    pub fn of(start: &State, fuel: usize) -> Option<Rest> {
        let mut rest = Rest { steps: 0, stops: Vec::new(), end: start.clone() };
        let mut bytes = BYTES;
        loop {
            let (from, before) = (rest.end.clone(), rest.steps);
            let text = is_showable(&from).then(|| from.to_string())?;
            let source = from.source();
            bytes = bytes.checked_sub((STRIDE - 1) * text.len() + source.len())?;
            rest.stops.push((before, source));
            let outcome = within_fuel(|| {
                from.walk(STRIDE.min(fuel - before), &mut |step| {
                    (rest.end, rest.steps) = (step.to, rest.steps + 1);
                })
            });
            match outcome {
                Some(Outcome::Value | Outcome::Stuck) => {
                    return is_showable(&rest.end).then_some(rest);
                }
                None if rest.steps == before + STRIDE => {}
                _ => return None,
            }
        }
    }
}
