//! Looking for a way from one term to another, within a budget for the whole sequence.

use super::{Mistake, Slip, say, slip};
use crate::catalog::{Move, State};
use crate::limits;
use crate::semantics::watching_fuel;
use crate::syntax::Tree;
use std::collections::HashSet;

/// How many more nodes may be visited.
pub(super) struct Budget(usize);

impl Budget {
    pub fn new() -> Budget {
        Budget(limits::SEQUENCE_NODES)
    }

    /// Every step from `state`.
    pub fn moves(&mut self, state: &State) -> Result<Vec<Move>, Mistake> {
        let moves = watching_fuel(|| state.moves()).map_err(|_| undecided())?;
        for state in moves.iter().map(|step| &step.to).chain(moves.is_empty().then_some(state)) {
            let left = state.weight().and_then(|weight| self.0.checked_sub(weight));
            self.0 = left.ok_or_else(undecided)?;
        }
        Ok(moves)
    }

    /// The steps of some path from `from` to `to` that takes only `allowed` ones.
    pub fn path(
        &mut self,
        from: &State,
        to: &State,
        allowed: impl Fn(&Move) -> bool,
    ) -> Result<Option<Vec<Move>>, Mistake> {
        if from.is_like(to) {
            return Ok(Some(Vec::new()));
        }
        match self.leads(from, to) {
            Some(false) => return Ok(None),
            Some(true) if let Some(path) = self.along_the_run(from, to, &allowed) => {
                return Ok(Some(path));
            }
            _ => {}
        }
        let goal = to.tree();
        let mut seen = HashSet::from([from.clone()]);
        let mut path: Vec<Move> = Vec::new();
        let mut untried = vec![self.promising_last(from, &goal)?];
        while let Some(choices) = untried.last_mut() {
            let Some(step) = choices.pop() else {
                untried.pop();
                path.pop();
                continue;
            };
            if !allowed(&step) || !seen.insert(step.to.clone()) {
                continue;
            }
            let reached = step.to.clone();
            path.push(step);
            if reached.is_like(to) {
                return Ok(Some(path));
            }
            if seen.len() > limits::FUEL {
                return Err(undecided());
            }
            untried.push(self.promising_last(&reached, &goal)?);
        }
        Ok(None)
    }

    /// Whether there is a path, if the language can tell without one.
    pub fn leads(&mut self, from: &State, to: &State) -> Option<bool> {
        let (kept, mut work) = (self.0 / 2, self.0 - self.0 / 2);
        let answer = from.leads(to, &mut work);
        self.0 = kept + work;
        answer
    }

    /// Takes only the first step from each state, which costs far less than working out them all.
    fn along_the_run(
        &mut self,
        from: &State,
        to: &State,
        allowed: impl Fn(&Move) -> bool,
    ) -> Option<Vec<Move>> {
        let (kept, mut path) = (self.0 / 2, Vec::<Move>::new());
        while path.last().is_none_or(|step| !step.to.is_like(to)) {
            let last = path.last().map_or(from, |step| &step.to);
            let step = last
                .run(1)
                .steps
                .pop()
                .filter(|step| allowed(step) && path.len() < limits::FUEL)?;
            self.0 = self.0.checked_sub(step.to.weight()?).filter(|left| *left >= kept)?;
            path.push(step);
        }
        Some(path)
    }

    /// A redex that the goal still has is best left alone. Trying the others first finds the way
    /// at once, where the whole graph would be far too large.
    fn promising_last(&mut self, state: &State, goal: &Tree) -> Result<Vec<Move>, Mistake> {
        let mut moves = self.moves(state)?;
        if moves.len() > 1 {
            let tree = state.tree();
            moves.reverse();
            moves.sort_by_cached_key(|step| part(&tree, &step.redex) != part(goal, &step.redex));
        }
        Ok(moves)
    }
}

/// The subtree at the end of `way`.
pub(super) fn part<'a>(tree: &'a Tree, way: &[usize]) -> Option<&'a Tree> {
    way.iter().try_fold(tree, |tree, &child| tree.children().get(child))
}

fn undecided() -> Mistake {
    let reason = "this line could not be checked within the limits on steps and size";
    slip(Slip::Undecided, say(reason))
}
