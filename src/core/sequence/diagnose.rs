//! Working out what the writer of a wrong line had in mind.

use super::search::{Budget, part};
use super::source::{is_name, mentions};
use super::{Mistake, Slip, say, slip};
use crate::catalog::{Move, Opened, State};
use crate::limits;
use crate::semantics::{Figure, Miss, Outcome, Sentence};
use crate::syntax::Tree;

/// How many parts of a term are tried as the place where the writer took a step.
const PARTS_TRIED: usize = 50;

/// Why `from` does not step to `to`. The `moves` are the steps that it does take.
pub(super) fn no_such_step(
    language: &Opened,
    budget: &mut Budget,
    from: &State,
    to: &State,
    moves: &[Move],
) -> Mistake {
    if let Some(mistake) = moves.iter().find_map(|step| fraction_as_division(&step.to, to)) {
        return mistake;
    }
    if from.is_like(to) {
        return slip(
            Slip::WrongTerm,
            say("this is the same term again, and a step must change it"),
        );
    }
    let (before, after) = (from.tree(), to.tree());
    let changed = changed_part(&before, &after);
    // The parts of a machine's state do not step by themselves.
    let has_subterms = from.stacks().is_empty();
    let early =
        has_subterms.then(|| out_of_turn(language, budget, from, &after, &changed)).flatten();
    let shared = |step: &&Move| step.redex.iter().zip(&changed).take_while(|(a, b)| a == b).count();
    let Some(nearest) = moves.iter().rev().max_by_key(shared) else {
        return early.unwrap_or_else(|| no_step_at_all(from));
    };
    if let Ok(Some(path)) = budget.path(from, to, |_| true) {
        let reason = say(format!("this is {} steps taken at once; the first gives ", path.len()));
        return slip(Slip::SeveralSteps, reason.show(path[0].to.tree()));
    }
    let redex = part(&before, &nearest.redex).unwrap_or(&before).clone();
    if let Some(mistake) = early {
        let reason = mistake.reason.say("; the next step is at ").show(redex);
        return Mistake { reason, ..mistake };
    }
    let reason = say("no rule gives ").show(after).say("; the step at ").show(redex);
    let reason = reason.say(" gives ").show(nearest.to.tree());
    let reason = reason.say(format!(", by {}", nearest.rules.join(", ")));
    let [due, written] = [&nearest.to, to].map(|it| it.to_string().replace(['(', ')'], ""));
    let reason = match due == written {
        true => reason.say("; the two differ only in their parentheses"),
        false => reason,
    };
    let mut mistake = slip(Slip::WrongTerm, reason);
    // Every rule for a state with a store has the same outer form, so all would be listed.
    if has_subterms && from.store().is_none() && !changed.starts_with(&nearest.redex) {
        // The writer may have used an axiom on a part that is not ready for it.
        let site = part(&before, &changed).and_then(|site| subterm(language, from, site));
        let is_axiom = |rule: &Figure| stepping_premises(rule).next().is_none();
        mistake.misses = site.map_or(Vec::new(), |site| misses(language, &site, is_axiom));
    }
    mistake
}

/// Points out a name such as `xy`, which texts on the λ-calculus write for two.
pub(super) fn with_letters_run_together(mistake: Mistake, from: &State, to: &State) -> Mistake {
    fn find<'a>(tree: &'a Tree, is_wanted: &impl Fn(&str) -> bool) -> Option<&'a str> {
        match tree {
            Tree::Leaf(_, text) if is_wanted(text) => Some(text),
            _ => tree.children().iter().find_map(|child| find(child, is_wanted)),
        }
    }
    let trees = [from.tree(), to.tree()];
    let is_variable = |letter: char| trees.iter().any(|tree| mentions(tree, &letter.to_string()));
    let is_several = |name: &str| {
        is_name(name) && (2..=4).contains(&name.chars().count()) && name.chars().all(is_variable)
    };
    let Some(name) = find(&trees[0], &is_several) else { return mistake };
    Mistake { reason: mistake.reason.say(format!("; `{name}` is read as one name")), ..mistake }
}

/// Why no number of steps leads from `from` to `to`.
pub(super) fn never_reached(from: &State, to: &State, moves: &[Move]) -> Mistake {
    if moves.is_empty() {
        return no_step_at_all(from);
    }
    let reason = say("no steps lead from ").show(from.tree()).say(" to ").show(to.tree());
    let mut end = from.clone();
    let outcome = from.walk(limits::FUEL, &mut |step| end = step.to);
    if let Some(mistake) = fraction_as_division(&end, to) {
        return mistake;
    }
    let reason = match outcome {
        Outcome::Value => reason.say("; it runs to ").show(end.tree()),
        Outcome::Stuck => reason.say("; it gets stuck at ").show(end.tree()),
        Outcome::Diverges => reason.say("; it runs for ever"),
        Outcome::OutOfFuel => reason,
    };
    slip(Slip::WrongTerm, reason)
}

/// Adds to `reason` that `end` can take the `next` step.
pub(super) fn not_finished(reason: Sentence, end: &State, next: &Move) -> Mistake {
    let reason =
        reason.show(end.tree()).say(format!(" can still step, by {}", next.rules.join(", ")));
    match fraction_as_division(&next.to, end) {
        Some(note) => {
            slip(Slip::NotFinished, Sentence([reason.say(": ").0, note.reason.0].concat()))
        }
        None => slip(Slip::NotFinished, reason),
    }
}

/// The mistake, if the `written` term is the `due` one but for a `const` around some fraction.
fn fraction_as_division(due: &State, written: &State) -> Option<Mistake> {
    let (due_text, text) = (due.to_string(), written.to_string());
    let bare = |text: &str| text.replace("const(", "").replace(['(', ')', ' '], "");
    let mut constants = due_text.split("const(").skip(1).filter_map(|rest| rest.split(')').next());
    let times = |text: &str, q: &str| text.matches(&format!("const({q})")).count();
    if bare(&due_text) != bare(&text) {
        return None;
    }
    let q = constants.find(|q| times(&text, q) < times(&due_text, q))?;
    // The page sets both as fractions, so these are quoted as they are typed.
    let reason = format!(
        "`{q}` is a division that is still to be done, and the number that it gives is written \
         `const({q})`"
    );
    let advice = if due_text == format!("const({q})") {
        String::new()
    } else {
        format!(", as in `{due_text}`")
    };
    Some(slip(Slip::WrongTerm, say(reason + &advice)))
}

/// Adds to `reason` why `state` is stuck.
pub(super) fn stuck(kind: Slip, reason: Sentence, state: &State) -> Mistake {
    let why = state.why_not();
    let reason = Sentence([reason.say(": ").0, why.summary.0].concat());
    Mistake { misses: why.misses, ..slip(kind, reason) }
}

fn no_step_at_all(from: &State) -> Mistake {
    let subject = Sentence::default().show(from.tree());
    if from.is_value() {
        return slip(Slip::WrongTerm, subject.say(" is a value, so it takes no step"));
    }
    stuck(Slip::WrongTerm, subject.say(" is stuck, so it takes no step"), from)
}

/// The way to the smallest part that holds every difference.
fn changed_part(mut before: &Tree, mut after: &Tree) -> Vec<usize> {
    let mut way = Vec::new();
    while let (Tree::Node(form, old), Tree::Node(new_form, new)) = (before, after)
        && form == new_form
    {
        let mut differing = (0..old.len()).filter(|&child| old.get(child) != new.get(child));
        let (Some(child), None) = (differing.next(), differing.next()) else { break };
        way.push(child);
        (before, after) = (&old[child], &new[child]);
    }
    way
}

/// The mistake, if some part took steps that are right on their own, where its parent allows none.
fn out_of_turn(
    language: &Opened,
    budget: &mut Budget,
    from: &State,
    after: &Tree,
    changed: &[usize],
) -> Option<Mistake> {
    let (before, mut parent) = (from.tree(), from.clone());
    for (depth, &child) in changed.iter().enumerate().take(PARTS_TRIED) {
        let at = |tree| subterm(language, from, part(tree, &changed[..=depth])?);
        let (old, new) = (at(&before)?, at(after)?);
        if budget.path(&old, &new, |_| true).ok()?.is_none_or(|path| path.is_empty()) {
            parent = old;
            continue;
        }
        let steps_child = |rule: &Figure| {
            let child = part(&rule.conclusion, &[INPUT, child]);
            stepping_premises(rule).any(|premise| part(premise, &[INPUT]) == child)
        };
        let misses = misses(language, &parent, steps_child);
        let reason = say("wrong order: ").show(old.tree());
        let when =
            if misses.is_empty() { "never steps in its place in " } else { "cannot step yet in " };
        let reason = reason.say(format!(" {when}")).show(parent.tree());
        return Some(Mistake { misses, ..slip(Slip::WrongOrder, reason) });
    }
    None
}

/// Where the input sits in the tree of a judgment.
const INPUT: usize = 1;

fn stepping_premises(rule: &Figure) -> impl Iterator<Item = &Tree> {
    rule.premises.iter().filter(|premise| match (premise, &rule.conclusion) {
        (Tree::Node(form, _), Tree::Node(step, _)) => form == step,
        _ => false,
    })
}

fn misses(language: &Opened, state: &State, wanted: impl Fn(&Figure) -> bool) -> Vec<Miss> {
    let is_wanted =
        |miss: &Miss| language.figures().find(|r| r.name == miss.rule).is_some_and(&wanted);
    state.misses().into_iter().filter(is_wanted).collect()
}

/// A part as a term of its own. It keeps the store of the `whole`, if there is one.
fn subterm(language: &Opened, whole: &State, part: &Tree) -> Option<State> {
    match whole.program() {
        Some((position, _)) => with_child(language, whole, position, part.clone()),
        None => language.parse(&part.to_string()).ok(),
    }
}

/// `state` with another child at a position. Every language reads what it prints.
pub(super) fn with_child(
    language: &Opened,
    state: &State,
    position: usize,
    child: Tree,
) -> Option<State> {
    let Tree::Node(form, mut children) = state.tree() else { return None };
    children[position] = child;
    language.parse(&Tree::Node(form, children).to_string()).ok()
}
