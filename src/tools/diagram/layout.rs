//! Placing boxes and routing arrows, with layout-rs.

use super::balance::balance;
use super::{Diagram, Edge};
use layout::adt::dag::NodeHandle;
use layout::backends::svg::SVGWriter;
use layout::core::base::Orientation::TopToBottom;
use layout::core::geometry::{Point, Position};
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Arrow, Element, ShapeKind};
use layout::topo::layout::VisualGraph;

/// The room around a box.
const HALO: Point = Point { x: 28.0, y: 36.0 };
/// Untangling takes time cubic in the width of the picture, so a larger graph goes without.
const MOST_EDGES_TO_UNTANGLE: usize = 60;

/// Where everything goes.
pub struct Placed {
    /// The centre of each node.
    pub centres: Vec<Point>,
    /// For each edge, the points that it passes between its ends, in its own direction.
    pub routes: Vec<Vec<Point>>,
    /// The centre of each edge's label. A loop's label gets only room, to the right of its node.
    pub labels: Vec<Option<Point>>,
}

/// `boxes` has the size of each node, and `labels` that of each edge's label.
pub fn place(diagram: &Diagram, boxes: &[Point], labels: &[Point]) -> Placed {
    let mut graph = VisualGraph::new(TopToBottom);
    // Its search for cycles takes exponential time, so it is given none to search for.
    graph.dag.set_validate(false);
    let mut add = |shape, size, halo| {
        let mut element = Element::create(shape, StyleAttr::simple(), TopToBottom, size);
        element.pos = Position::new(Point::zero(), size, Point::zero(), halo);
        graph.add_node(element)
    };
    let mut halos = vec![HALO; boxes.len()];
    for (edge, label) in diagram.edges.iter().zip(labels).filter(|(e, _)| e.from == e.to) {
        halos[edge.from].x = 2.0 * (HALO.x + label.x);
    }
    let nodes: Vec<_> = boxes
        .iter()
        .zip(halos)
        .map(|(&size, halo)| add(ShapeKind::new_box(""), size, halo))
        .collect();

    // An edge becomes two arrows, with a box between them for its label if it has one.
    let rank = ranks(diagram);
    let downward = |edge: &Edge| rank[edge.from] < rank[edge.to];
    let mut arrows = Vec::new();
    let mut stops = Vec::new();
    for (number, (edge, &label)) in diagram.edges.iter().zip(labels).enumerate() {
        let (upper, lower) =
            if downward(edge) { (edge.from, edge.to) } else { (edge.to, edge.from) };
        let stop = (edge.label.is_some() && upper != lower)
            .then(|| add(ShapeKind::new_box(""), label, Point::splat(12.0)));
        if let Some(stop) = stop {
            arrows.push((2 * rank[upper], number, nodes[upper], stop));
        }
        if upper != lower {
            arrows.push((2 * rank[upper] + 1, number, stop.unwrap_or(nodes[upper]), nodes[lower]));
        }
        stops.push(stop);
    }
    arrows.sort_by_key(|arrow| arrow.0);
    for &(_, _, from, to) in &arrows {
        graph.add_edge(Arrow::simple(""), from, to);
    }
    if !nodes.is_empty() {
        // We keep its rows and their order. Its own spacing is lopsided, and its picture is unused.
        let stays_tangled = diagram.edges.len() > MOST_EDGES_TO_UNTANGLE;
        graph.do_it(false, stays_tangled, true, &mut SVGWriter::new());
        balance(&mut graph);
    }

    let mut routes = vec![Vec::new(); diagram.edges.len()];
    for &(_, number, from, to) in &arrows {
        routes[number].extend(bends(&graph, from, to));
        routes[number].extend((stops[number] == Some(to)).then(|| graph.pos(to).center()));
    }
    for (_, route) in diagram.edges.iter().zip(&mut routes).filter(|(edge, _)| !downward(edge)) {
        route.reverse();
    }
    let centre = |node| graph.pos(node).center();
    let labels = stops.into_iter().map(|stop| stop.map(centre)).collect();
    Placed { centres: nodes.into_iter().map(centre).collect(), routes, labels }
}

/// Each node's position in an order that puts it after its predecessors, as far as cycles allow.
fn ranks(diagram: &Diagram) -> Vec<usize> {
    let mut waiting: Vec<usize> = (0..diagram.nodes.len()).collect();
    let mut ranks = vec![usize::MAX; waiting.len()];
    for rank in 0..ranks.len() {
        let holds_up = |edge: &Edge, node| edge.to == node && edge.from != node;
        let is_ready = |&node: &usize| {
            diagram.edges.iter().all(|edge| !holds_up(edge, node) || ranks[edge.from] < rank)
        };
        let next = waiting.remove(waiting.iter().position(is_ready).unwrap_or(0));
        ranks[next] = rank;
    }
    ranks
}

/// Where an arrow crosses the rows between its ends. The layout holds each place with a connector.
fn bends(graph: &VisualGraph, from: NodeHandle, to: NodeHandle) -> Vec<Point> {
    let follow = |&first: &NodeHandle| {
        let (mut next, mut points) = (first, Vec::new());
        while graph.is_connector(next) {
            points.push(graph.pos(next).center());
            next = graph.succ(next)[0];
        }
        (next == to).then_some(points)
    };
    graph.succ(from).iter().find_map(follow).unwrap_or_default()
}
