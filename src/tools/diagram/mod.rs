//! Boxes and arrows, as SVG or DOT.

mod balance;
mod dot;
mod layout;
pub mod reduction;
mod svg;

/// A directed graph to draw from the top down. It may have cycles.
pub struct Diagram {
    /// What it shows, for a reader who cannot see it.
    pub title: String,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

/// A box.
pub struct Node {
    /// Plain text, which is wrapped if it is long.
    pub label: String,
    /// The address to which a click leads.
    pub link: Option<String>,
    pub look: Look,
}

/// The border of a box. The kinds differ in line as well as in colour.
#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    Plain,
    /// Thick and green.
    Good,
    /// Dashed and red.
    Bad,
}

/// An arrow, between positions in the list of nodes.
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: Option<String>,
}

impl Look {
    /// These read well on light and dark pages alike.
    fn colour(self) -> Option<&'static str> {
        match self {
            Look::Plain => None,
            Look::Good => Some("#3a9a5c"),
            Look::Bad => Some("#d0503c"),
        }
    }
}
