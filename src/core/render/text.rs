//! Derivations for a terminal.

use crate::semantics::ProofTree;

/// A derivation, with each rule's premises above its bar.
pub fn proof_tree(tree: &ProofTree) -> String {
    let lines = block(tree).lines.into_iter().rev();
    lines.map(|(indent, text)| format!("{}{text}\n", " ".repeat(indent))).collect()
}

/// A derivation as [`outline::verify`](crate::outline::verify) reads it: each conclusion with its
/// rule, and its premises indented below it. Side conditions are left out.
pub fn outline(tree: &ProofTree) -> String {
    let (mut lines, mut pending) = (Vec::new(), vec![(0, tree)]);
    while let Some((depth, tree)) = pending.pop() {
        lines.push((format!("{}{}", "  ".repeat(depth), tree.conclusion), tree.rule));
        pending.extend(tree.premises.iter().rev().map(|premise| (depth + 1, premise)));
    }
    let widths = lines.iter().map(|(text, _)| width(text));
    let column = widths.filter(|width| *width <= LINED_UP).max().unwrap_or(0);
    lines.iter().map(|(text, rule)| format!("{text:column$}   [{rule}]\n")).collect()
}

/// The rules of an outline are lined up, except after a statement that is wider than this.
const LINED_UP: usize = 68;

/// Indented lines, from the bottom up.
#[derive(Default)]
struct Block {
    lines: Vec<(usize, String)>,
    width: usize,
    /// Where the bottom line ends.
    base_end: usize,
}

const GAP: usize = 3;

fn width(text: &str) -> usize {
    text.chars().count()
}

fn block(tree: &ProofTree) -> Block {
    let conditions = tree.conditions.iter().map(|condition| {
        let text = condition.to_string();
        Block { width: width(&text), base_end: width(&text), lines: vec![(0, text)] }
    });
    let mut above =
        tree.premises.iter().map(block).chain(conditions).reduce(beside).unwrap_or_default();
    let conclusion = tree.conclusion.to_string();
    let base_start = above.lines.first().map_or(0, |line| line.0);
    let bar = width(&conclusion).max(above.base_end - base_start);

    // Centre the premises' own conclusions over the bar.
    let margin = (bar - (above.base_end - base_start)) / 2;
    let bar_start = base_start.saturating_sub(margin);
    let shift = margin.saturating_sub(base_start);
    above.lines.iter_mut().for_each(|line| line.0 += shift);

    let indent = bar_start + (bar - width(&conclusion)) / 2;
    let base_end = indent + width(&conclusion);
    let mut lines =
        vec![(indent, conclusion), (bar_start, format!("{} {}", "─".repeat(bar), tree.rule))];
    lines.append(&mut above.lines);
    Block {
        lines,
        width: (above.width + shift).max(bar_start + bar + 1 + width(tree.rule)),
        base_end,
    }
}

fn beside(mut left: Block, right: Block) -> Block {
    let offset = left.width + GAP;
    for (row, (indent, text)) in right.lines.into_iter().enumerate() {
        match left.lines.get_mut(row) {
            Some((start, line)) => {
                line.push_str(&" ".repeat(offset + indent - *start - width(line)));
                line.push_str(&text);
            }
            None => left.lines.push((offset + indent, text)),
        }
    }
    Block { lines: left.lines, width: offset + right.width, base_end: offset + right.base_end }
}
