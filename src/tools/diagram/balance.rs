//! Sliding boxes along their rows, so that each sits amid its neighbours.

use layout::adt::dag::NodeHandle;
use layout::core::geometry::Point;
use layout::topo::layout::VisualGraph;

/// By now the boxes of a small picture have stopped moving. After any round they are apart.
const ROUNDS: usize = 60;

/// Centres every row, and then lets the arrows pull on the boxes. Each row keeps its order.
pub fn balance(graph: &mut VisualGraph) {
    let rows = graph.dag.ranks().clone();
    for row in &rows {
        arrange(graph, row, &vec![0.0; row.len()]);
    }
    for row in (0..ROUNDS).flat_map(|_| &rows) {
        let wanted: Vec<f64> = row.iter().map(|&node| amid_neighbours(graph, node)).collect();
        arrange(graph, row, &wanted);
    }
}

fn amid_neighbours(graph: &VisualGraph, node: NodeHandle) -> f64 {
    let neighbours = graph.preds(node).iter().chain(graph.succ(node));
    let count = neighbours.clone().count().max(1);
    neighbours.map(|&other| graph.pos(other).center().x).sum::<f64>() / count as f64
}

/// Puts each box as near as it can to where it is wanted. Boxes that would overlap form a block,
/// which goes to the average of their wishes.
fn arrange(graph: &mut VisualGraph, row: &[NodeHandle], wanted: &[f64]) {
    // Where each centre would be, were the row packed tight from 0.
    let mut packed = Vec::new();
    let mut edge = 0.0;
    for width in row.iter().map(|&node| graph.pos(node).size(true).x) {
        packed.push(edge + width / 2.0);
        edge += width;
    }

    // For each block, how far it is shifted from there, and how many boxes it has.
    let mut blocks: Vec<(f64, usize)> = Vec::new();
    for (wanted, packed) in wanted.iter().zip(&packed) {
        let (mut shift, mut boxes) = (wanted - packed, 1);
        while let Some((other, more)) = blocks.pop_if(|(other, _)| *other > shift) {
            shift = (shift * boxes as f64 + other * more as f64) / (boxes + more) as f64;
            boxes += more;
        }
        blocks.push((shift, boxes));
    }

    let shifts = blocks.into_iter().flat_map(|(shift, boxes)| std::iter::repeat_n(shift, boxes));
    for ((&node, packed), shift) in row.iter().zip(packed).zip(shifts) {
        let distance = packed + shift - graph.pos(node).center().x;
        graph.pos_mut(node).translate(Point::new(distance, 0.0));
    }
}
