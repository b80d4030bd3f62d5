//! Judging each line in turn.

use super::arrows::Link;
use super::read::{Line, Read};
use super::search::Budget;
use super::{Mistake, Slip, diagnose, names, say, slip};
use crate::catalog::{Move, Opened, State};
use crate::semantics::{Outcome, Sentence};

pub(super) fn sequence(language: &Opened, sequence: &Read) -> Result<(), Mistake> {
    let budget = &mut Budget::new();
    let (mut from, mut last_step) = (&sequence.start, None);
    for line in &sequence.lines {
        let verdict = if line.link == Link::Same {
            same(from, line).and_then(|()| match last_step {
                _ if line.rules.is_empty() => Ok(()),
                // Rules beside the result of a substitution are those of the step that made it.
                Some((from, link)) => step(language, budget, from, link, line),
                None => Err(slip(Slip::WrongRule, say("this line is no step, so it has no rule"))),
            })
        } else {
            last_step = Some((from, line.link));
            step(language, budget, from, line.link, line)
        };
        verdict.map_err(|mistake| Mistake { line: line.number, ..mistake })?;
        if line.link == Link::Same && !line.follows_pending {
            last_step = None;
        }
        // Go on from the writer's own term, which may have other names for its bound variables.
        from = &line.to;
    }
    let Some(said) = &sequence.ending else { return Ok(()) };
    let misstated = said.misstated.clone().map(|reason| slip(Slip::WrongEnding, reason));
    let mistake = ending(budget, sequence, from, said.outcome).err().or(misstated);
    mistake.map_or(Ok(()), |mistake| Err(Mistake { line: said.line, ..mistake }))
}

fn same(from: &State, line: &Line) -> Result<(), Mistake> {
    let (before, after) = (from.tree(), line.to.tree());
    let reason = match line.follows_pending {
        _ if from.is_like(&line.to) => return Ok(()),
        true => say("the substitution gives ").show(before).say(", not ").show(after),
        false => Sentence::default().show(after).say(" is no renaming of ").show(before),
    };
    Err(slip(Slip::WrongTerm, reason))
}

fn step(
    language: &Opened,
    budget: &mut Budget,
    from: &State,
    link: Link,
    line: &Line,
) -> Result<(), Mistake> {
    let to = &line.to;
    let moves = budget.moves(from)?;
    if link == Link::Step {
        let fitting: Vec<&Move> = moves.iter().filter(|step| step.to.is_like(to)).collect();
        if fitting.is_empty() {
            let mistake = diagnose::no_such_step(language, budget, from, to, &moves);
            return Err(diagnose::with_letters_run_together(mistake, from, to));
        }
        let axioms = names::axioms(fitting.iter().copied());
        if line.is_beta {
            names::of_step(&[names::beta(&axioms)], &fitting)?;
        }
        return names::of_step(&names::resolve(language, &line.rules, &axioms)?, &fitting);
    }
    // Only the names of rules call for the path itself.
    if line.is_beta || !line.rules.is_empty() || budget.leads(from, to) != Some(true) {
        let Some(path) = budget.path(from, to, |_| true)? else {
            return Err(diagnose::never_reached(from, to, &moves));
        };
        let axioms = names::axioms(&path);
        let mut named = names::resolve(language, &line.rules, &axioms)?;
        if line.is_beta && !path.is_empty() {
            named.push(names::beta(&axioms));
        }
        let is_named = |step: &Move| step.rules.last().is_some_and(|axiom| named.contains(axiom));
        // Another path is looked for only if this one has other rules.
        if !named.is_empty() && names::of_path(&named, &path).is_err() {
            names::of_path(&named, &budget.path(from, to, is_named)?.unwrap_or(path))?;
        }
    }
    if link == Link::NormalForm
        && let Some(next) = budget.moves(to)?.first()
    {
        return Err(diagnose::not_finished(
            say("`=~>` must lead to a normal form, but "),
            to,
            next,
        ));
    }
    Ok(())
}

fn ending(budget: &mut Budget, sequence: &Read, end: &State, said: Outcome) -> Result<(), Mistake> {
    // Running out of fuel says only that the run was not seen to end.
    if said == Outcome::OutOfFuel && !budget.moves(end).is_ok_and(|moves| moves.is_empty()) {
        return Ok(());
    }
    let subject = Sentence::default().show(end.tree());
    match (said, budget.moves(end)?.first(), end.is_value()) {
        (Outcome::Value, _, true) | (Outcome::Stuck, None, false) => Ok(()),
        (Outcome::Diverges, Some(_), _) if comes_back(sequence, end) => Ok(()),
        (Outcome::Diverges, Some(_), _) => {
            let reason = say("not finished yet: go on until a term comes back, as ");
            Err(slip(Slip::NotFinished, reason.show(end.tree()).say(" has not")))
        }
        (_, _, true) => Err(slip(Slip::WrongEnding, subject.say(" is a value"))),
        (_, None, false) => {
            Err(diagnose::stuck(Slip::WrongEnding, subject.say(" is stuck, and no value"), end))
        }
        (_, Some(next), false) => Err(diagnose::not_finished(say("not finished yet: "), end, next)),
    }
}

/// Whether the last term also stands earlier, at least one step away.
fn comes_back(sequence: &Read, end: &State) -> bool {
    let earlier = sequence.lines.iter().rev().skip(1).map(|line| &line.to).chain([&sequence.start]);
    let mut moved = false;
    sequence.lines.iter().rev().zip(earlier).any(|(line, from)| {
        moved |= line.link == Link::Step || !from.is_like(&line.to);
        moved && from.is_like(end)
    })
}
