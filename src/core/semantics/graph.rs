//! Following a step relation along every path.

use super::search::Want;
use super::{Judgment, Path, Rules, run_out, watching_fuel};
use crate::limits;
use crate::syntax::{Phrase, fits_limits, weight};
use std::collections::HashMap;

/// Most runs are short and never branch. For this many steps they need no table of states.
const UNRECORDED_STEPS: usize = 12;

/// Everything that a term reaches.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Graph<T> {
    /// The terms, nearest first. The first is the start.
    pub states: Vec<T>,
    /// The steps, ordered by where they start.
    pub edges: Vec<Edge>,
    /// How many of the first states have all their steps listed. Fewer than all, if a limit was hit.
    pub explored: usize,
}

/// One step in a [`Graph`], between positions in its list of states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// The state that steps.
    pub from: usize,
    /// The state it steps to.
    pub to: usize,
}

impl<T> Graph<T> {
    /// The states that are known not to step.
    pub fn normal_forms(&self) -> impl Iterator<Item = &T> {
        let explored = self.states[..self.explored].iter().enumerate();
        explored.filter(|(state, _)| self.edges_from(*state).is_empty()).map(|(_, term)| term)
    }

    /// Whether some path comes back to a state.
    pub fn has_cycle(&self) -> bool {
        let mut incoming = vec![0; self.states.len()];
        self.edges.iter().for_each(|edge| incoming[edge.to] += 1);
        let mut sources: Vec<usize> = (0..incoming.len()).filter(|&s| incoming[s] == 0).collect();
        while let Some(source) = sources.pop() {
            for edge in self.edges_from(source) {
                incoming[edge.to] -= 1;
                sources.extend((incoming[edge.to] == 0).then_some(edge.to));
            }
        }
        incoming.iter().any(|&count| count > 0)
    }

    pub(crate) fn map<U>(self, convert: impl FnMut(T) -> U) -> Graph<U> {
        let Graph { states, edges, explored } = self;
        Graph { states: states.into_iter().map(convert).collect(), edges, explored }
    }

    fn edges_from(&self, state: usize) -> &[Edge] {
        let first = |state| self.edges.partition_point(|edge| edge.from < state);
        &self.edges[first(state)..first(state + 1)]
    }
}

/// Each of these raises the out-of-fuel flag if it hits a limit, so that a check that relies on
/// it is undecided. See [`watching_fuel`].
impl<T: Phrase, J: Judgment<Input = T, Output = T>> Rules<J> {
    /// The reduction graph of `start`, cut off before it passes `most_states`.
    pub fn graph(&self, start: &T, most_states: usize) -> Graph<T> {
        let mut graph = Graph { states: vec![start.clone()], edges: Vec::new(), explored: 0 };
        let mut positions = HashMap::from([(start.clone(), 0)]);
        let mut nodes = 0;
        while let Some(term) = graph.states.get(graph.explored) {
            let successors = watching_fuel(|| self.successors(term)).ok().filter(|all| {
                let mut states = positions.len();
                all.iter().all(|next| {
                    let Some(cost) = weight(next) else { return false };
                    if !positions.contains_key(next) {
                        (states, nodes) = (states + 1, nodes + cost);
                    }
                    states <= most_states && nodes <= limits::GRAPH_NODES
                })
            });
            let Some(successors) = successors else {
                run_out();
                break;
            };
            for next in successors {
                let to = *positions.entry(next).or_insert_with_key(|next| {
                    graph.states.push(next.clone());
                    graph.states.len() - 1
                });
                graph.edges.push(Edge { from: graph.explored, to });
            }
            graph.explored += 1;
        }
        graph
    }

    /// Every term that `start` reaches in zero or more steps.
    pub fn reachable(&self, start: &T) -> Vec<T> {
        self.graph(start, limits::STATES).states
    }

    /// Whether `start →* end`.
    pub fn reaches(&self, start: &T, end: &T) -> bool {
        self.reachable(start).contains(end)
    }

    /// Every normal form that `start` reaches.
    pub fn normal_forms(&self, start: &T) -> Vec<T> {
        match self.straight_run(start) {
            Ok(normal) => vec![normal.unwrap_or_else(|| start.clone())],
            Err(rest) => rest.normal_forms().cloned().collect(),
        }
    }

    /// Whether every path from `start` is finite.
    pub fn terminates(&self, start: &T) -> bool {
        self.straight_run(start)
            .err()
            .is_none_or(|rest| rest.explored == rest.states.len() && !rest.has_cycle())
    }

    /// Every path from `start`, shortest first, the empty one included. A path that comes back to
    /// one of its terms goes no further.
    pub fn paths(&self, start: &T) -> Vec<Path<J>> {
        let mut paths = vec![Path { start: start.clone(), steps: Vec::new() }];
        let mut extended = 0;
        while let Some(path) = paths.get(extended).cloned() {
            extended += 1;
            if paths.len() > limits::STATES
                || path.steps.len() > limits::PATH_STEPS
                || !fits_limits(path.end())
            {
                run_out();
                break;
            }
            if path.steps.iter().all(|step| step.input != *path.end()) {
                for step in self.derivations(path.end()) {
                    let mut longer = path.clone();
                    longer.steps.push(step);
                    paths.push(longer);
                }
            }
        }
        paths
    }

    /// The end of a short run without choices (`None` if that is `start`), or else the graph of
    /// what lies beyond its first steps.
    #[inline]
    fn straight_run(&self, start: &T) -> Result<Option<T>, Graph<T>> {
        let mut reached = None;
        for _ in 0..UNRECORDED_STEPS {
            let mut successors = self.solve(Want::Outputs, reached.as_ref().unwrap_or(start));
            match successors.pop() {
                None => return Ok(reached),
                Some(only) if J::COPIES && !fits_limits(&only.output) => break,
                Some(only) if successors.is_empty() => reached = Some(only.output),
                Some(_) => break,
            }
        }
        Err(self.graph(reached.as_ref().unwrap_or(start), limits::STATES))
    }
}
