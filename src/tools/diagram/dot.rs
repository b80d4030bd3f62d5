//! A diagram in Graphviz's language.

use super::{Diagram, Look};

impl Diagram {
    /// The text of a DOT file.
    pub fn dot(&self) -> String {
        let mut out = String::from("digraph {\n");
        out += "  node [shape=box, style=rounded, fontname=monospace];\n";
        for (position, node) in self.nodes.iter().enumerate() {
            let mut attributes = vec![format!("label={}", quoted(&node.label))];
            attributes.extend(node.link.iter().map(|link| format!("URL={}", quoted(link))));
            attributes.extend(node.look.colour().map(|colour| format!("color=\"{colour}\"")));
            match node.look {
                Look::Plain => {}
                Look::Good => attributes.push("penwidth=2".into()),
                Look::Bad => attributes.push("style=\"rounded,dashed\"".into()),
            }
            out += &format!("  n{position} [{}];\n", attributes.join(", "));
        }
        for edge in &self.edges {
            let label = edge.label.as_ref().map(|label| format!(" [label={}]", quoted(label)));
            out += &format!("  n{} -> n{}{};\n", edge.from, edge.to, label.unwrap_or_default());
        }
        out + "}\n"
    }
}

/// Inside quotes, Graphviz still reads escapes such as `\n` and entities such as `&lt;`.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
}
