//! Whether β steps lead from one term to another. `None` means that a limit was reached.
//!
//! The graph of all steps is never searched. By the standardisation theorem, if any steps lead to
//! the goal then so do steps at the head, followed by steps inside each part. The goal's shape says
//! where the steps at the head must stop, and each of its parts is then a smaller goal.

use super::Term;
use super::nameless::{Id, Pool, Shape};
use super::tokens::Order;
use crate::limits;
use crate::syntax::Binding;
use std::collections::{HashMap, HashSet};

/// In any order. It takes the nodes that it visits off `work`.
pub fn leads(from: &Term, to: &Term, work: &mut usize) -> Option<bool> {
    leads_in(Order::Any, from, to, work)
}

pub fn leads_in(order: Order, from: &Term, to: &Term, work: &mut usize) -> Option<bool> {
    // No step makes a free variable.
    if !to.free_variables().is_subset(&from.free_variables()) {
        return Some(false);
    }
    let pool = &mut Pool::new(work);
    let (from, to) = (pool.add(from, &mut Vec::new())?, pool.add(to, &mut Vec::new())?);
    if order == Order::Applicative {
        return applicative(pool, from, to);
    }
    // A part that never ends must not use up the work before the others have had their turn.
    let mut search = Search { pool, order, steps: 64, known: HashMap::new() };
    loop {
        let answer = search.leads(from, to, 0);
        if answer.is_some() || search.pool.is_spent() {
            return answer;
        }
        search.known.retain(|_, answer| answer.is_some());
        search.steps = search.steps.saturating_mul(8);
    }
}

struct Search<'a, 'work> {
    pool: &'a mut Pool<'work>,
    order: Order,
    /// The most steps at the head of any one part, in this round.
    steps: usize,
    known: HashMap<(Id, Id), Option<bool>>,
}

/// A head and its arguments.
type Spine = (Id, Vec<Id>);

impl Search<'_, '_> {
    /// `depth` counts the functions that have been opened.
    fn leads(&mut self, from: Id, to: Id, depth: u32) -> Option<bool> {
        if from == to || self.pool.is_normal(from) {
            return Some(from == to);
        } else if let Some(answer) = self.known.get(&(from, to)) {
            return *answer;
        }
        let answer = self.at_the_head(from, to, depth);
        self.known.insert((from, to), answer);
        answer
    }

    /// Tries each term on the way that has as many arguments as the goal.
    fn at_the_head(&mut self, mut from: Id, to: Id, depth: u32) -> Option<bool> {
        let goal = self.pool.spine(to, usize::MAX)?;
        let count = goal.1.len();
        if count == 0 || !matches!(self.pool.shape(goal.0), Shape::Abs(_)) {
            let Some(end) = self.pool.weak_head(from, self.steps)? else { return Some(false) };
            let end = self.pool.spine(end, count)?;
            return self.in_the_parts(&end, &goal, depth);
        }
        let (mut seen, mut otherwise) = (HashSet::new(), Some(false));
        while seen.insert(from) {
            if seen.len() > self.steps {
                return None;
            }
            let (function, arguments) = self.pool.spine(from, count)?;
            let Some(function) = self.pool.weak_head(function, self.steps)? else { break };
            let (Shape::Abs(body), Some(&first)) = (self.pool.shape(function), arguments.first())
            else {
                break;
            };
            let here = (function, arguments);
            match self.order {
                // Normal order does nothing else while there is a redex at the head.
                Order::Normal if here == goal => return Some(true),
                Order::Normal => {}
                _ => match self.in_the_parts(&here, &goal, depth) {
                    Some(true) => return Some(true),
                    answer => otherwise = otherwise.and(answer),
                },
            }
            from = self.pool.instantiate(body, first)?;
            for &argument in &here.1[1..] {
                from = self.pool.make(Shape::App(from, argument))?;
            }
        }
        otherwise
    }

    fn in_the_parts(&mut self, from: &Spine, to: &Spine, depth: u32) -> Option<bool> {
        let mut answer = match (self.pool.shape(from.0), self.pool.shape(to.0)) {
            _ if from.1.len() != to.1.len() => Some(false),
            (Shape::Abs(body), Shape::Abs(goal)) if body != goal => {
                let x = self.pool.make(Shape::Opened(depth))?;
                let (body, goal) =
                    (self.pool.instantiate(body, x)?, self.pool.instantiate(goal, x)?);
                self.leads(body, goal, depth + 1)
            }
            _ => Some(from.0 == to.0),
        };
        let mut must_wait = false;
        for (&argument, &goal) in from.1.iter().zip(&to.1) {
            if answer == Some(false) {
                break;
            }
            match if must_wait { Some(argument == goal) } else { self.leads(argument, goal, depth) }
            {
                Some(true) => {}
                other => answer = other,
            }
            must_wait |= self.order == Order::Normal && !self.pool.is_normal(goal);
        }
        answer
    }
}

/// Applicative order has one path, which is simply followed.
fn applicative(pool: &mut Pool, mut from: Id, to: Id) -> Option<bool> {
    let mut seen = HashSet::new();
    while from != to {
        if pool.is_normal(from) || !seen.insert(from) {
            return Some(false);
        } else if pool.height(from) > limits::GROWN_NESTING {
            return None;
        }
        from = innermost_step(pool, from)?;
    }
    Some(true)
}

/// `id` must have a redex.
fn innermost_step(pool: &mut Pool, id: Id) -> Option<Id> {
    let shape = match pool.shape(id) {
        Shape::Abs(body) => Shape::Abs(innermost_step(pool, body)?),
        Shape::App(e1, e2) if !pool.is_normal(e1) => Shape::App(innermost_step(pool, e1)?, e2),
        Shape::App(e1, e2) if !pool.is_normal(e2) => Shape::App(e1, innermost_step(pool, e2)?),
        Shape::App(e1, e2) if let Shape::Abs(body) = pool.shape(e1) => {
            return pool.instantiate(body, e2);
        }
        other => other,
    };
    pool.make(shape)
}
