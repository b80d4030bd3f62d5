//! Judging each line in turn.

use super::search::Budget;
use super::{Mistake, Slip, Verified, Written, diagnose, names, say, slip};
use crate::catalog::{Move, Opened, State};
use crate::semantics::{Outcome, Sentence};

pub(super) fn sequence(language: &Opened, sequence: &Verified) -> Result<(), Mistake> {
    let budget = &mut Budget::new();
    let mut from = &sequence.start;
    for written in &sequence.steps {
        step(language, budget, from, written)
            .map_err(|mistake| Mistake { line: written.line, ..mistake })?;
        // Go on from the writer's own term, which may have other names for its bound variables.
        from = &written.to;
    }
    let Some((line, said)) = sequence.ending else { return Ok(()) };
    ending(budget, sequence, said).map_err(|mistake| Mistake { line, ..mistake })
}

fn step(
    language: &Opened,
    budget: &mut Budget,
    from: &State,
    written: &Written,
) -> Result<(), Mistake> {
    let to = &written.to;
    let moves = budget.moves(from)?;
    if written.starred {
        let Some(path) = budget.path(from, to, |_| true)? else {
            return Err(diagnose::never_reached(from, to, &moves));
        };
        let named = names::resolve(language, &written.rules)?;
        if named.is_empty() {
            return Ok(());
        }
        let by_named = |step: &Move| step.rules.last().is_some_and(|axiom| named.contains(axiom));
        return names::of_path(&named, &budget.path(from, to, by_named)?.unwrap_or(path));
    }
    let fitting: Vec<&Move> = moves.iter().filter(|step| step.to.is_like(to)).collect();
    if fitting.is_empty() {
        return Err(diagnose::no_such_step(language, budget, from, to, &moves));
    }
    names::of_step(&names::resolve(language, &written.rules)?, &fitting)
}

fn ending(budget: &mut Budget, sequence: &Verified, said: Outcome) -> Result<(), Mistake> {
    let end = sequence.end();
    let subject = Sentence::default().show(end.tree());
    match (said, budget.moves(end)?.first(), end.is_value()) {
        (Outcome::Value, _, true) | (Outcome::Stuck, None, false) => Ok(()),
        (Outcome::Diverges, Some(_), _) if comes_back(sequence) => Ok(()),
        (Outcome::Diverges, Some(_), _) => {
            let reason = say("not finished yet: go on until a term comes back, as ");
            Err(slip(Slip::NotFinished, reason.show(end.tree()).say(" has not")))
        }
        (_, _, true) => Err(slip(Slip::WrongEnding, subject.say(" is a value"))),
        (_, None, false) => {
            Err(diagnose::stuck(Slip::WrongEnding, subject.say(" is stuck, and no value"), end))
        }
        (_, Some(next), false) => {
            let reason = say("not finished yet: ").show(end.tree());
            let rules = next.rules.join(", ");
            Err(slip(Slip::NotFinished, reason.say(format!(" can still step, by {rules}"))))
        }
    }
}

/// Whether the last term also stands earlier, at least one step away.
fn comes_back(sequence: &Verified) -> bool {
    let earlier = sequence.steps.iter().rev().skip(1).map(|step| &step.to).chain([&sequence.start]);
    let mut moved = false;
    sequence.steps.iter().rev().zip(earlier).any(|(step, from)| {
        moved |= !step.starred || !from.is_like(&step.to);
        moved && from.is_like(sequence.end())
    })
}
