//! Every path from a term, as a diagram.

use super::{Diagram, Edge, Look, Node};
use anyhow::{Context, Result, ensure};
use std::collections::HashSet;
use stepbook_core::catalog::State;
use stepbook_core::limits::{DOT_STATES, DRAWN_STATES, DRAWN_STEPS};
use stepbook_core::semantics::{Graph, watching_fuel};

/// The graph of `start`, if it is small enough to lay out.
pub fn to_draw(start: &State) -> Result<Diagram> {
    let too_large = || {
        format!(
            "the graph is too large to draw: SVG takes up to {DRAWN_STATES} states and \
             {DRAWN_STEPS} steps, and `stepbook graph --format dot` up to {DOT_STATES} states"
        )
    };
    let graph = whole(start, DRAWN_STATES).with_context(too_large)?;
    ensure!(
        graph.edges.len() <= DRAWN_STEPS,
        "{}: it has {} steps",
        too_large(),
        graph.edges.len()
    );
    Ok(diagram(&graph))
}

/// The graph of `start`, for another program to lay out.
pub fn to_export(start: &State) -> Result<Diagram> {
    Ok(diagram(&whole(start, DOT_STATES).context("the graph is too large")?))
}

fn whole(start: &State, most: usize) -> Result<Graph<State>> {
    // Comparing a great many successors with each other is slow, so they are counted first.
    let successors: HashSet<State> = start.moves().into_iter().map(|step| step.to).collect();
    let graph = (successors.len() <= most).then(|| watching_fuel(|| start.graph(most)).ok());
    graph.flatten().with_context(|| {
        format!("the term reaches more than {most} states, or grows past the limits on size")
    })
}

fn diagram(graph: &Graph<State>) -> Diagram {
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    for (from, state) in graph.states.iter().enumerate() {
        let moves = state.moves();
        let look = match (state.is_value(), moves.is_empty()) {
            (true, _) => Look::Good,
            (false, true) => Look::Bad,
            (false, false) => Look::Plain,
        };
        nodes.push(Node { label: state.to_string(), link: None, look });
        for to in graph.edges.iter().filter(|edge| edge.from == from).map(|edge| edge.to) {
            let ways = moves.iter().filter(|step| step.to == graph.states[to]);
            let ways: Vec<String> = ways.map(|step| step.rules.join(", ")).collect();
            edges.push(Edge { from, to, label: Some(ways.join(" or ")) });
        }
    }
    Diagram { title: format!("Every path from {}", graph.states[0]), nodes, edges }
}
