//! A run as HTML: the whole trace, and the data from which `stepper.js` lets a reader walk it.

mod explore;

use super::setup::{Setup, has_environments};
use crate::contents::find_language;
use explore::{Explored, Node};
use serde_json::{Value, json};
use stepbook_core::catalog::State;
use stepbook_core::render::html::{self, Linked};

pub use explore::is_showable;

const DIVERGES: &str = "<b>Diverges:</b> this term has come up before.";

/// A run to draw.
pub struct Stepper<'a> {
    pub setup: &'a Setup,
    pub start: &'a State,
    /// The most steps on any path.
    pub fuel: usize,
    /// Which of its moves each of the first states takes. After these, each takes its first.
    pub choices: &'a [usize],
}

impl Stepper<'_> {
    pub fn view(&self, linked: &Linked) -> String {
        let explored = Explored::new(self, linked);
        let arrow = self.start.arrow();
        let given = match self.setup.env.trim() {
            "" => String::new(),
            env => format!("With <code>{}</code>", html::escape(env)),
        };
        let data = json!({
            "given": given,
            "setup": self.setup,
            "hasEnvironments": find_language(&self.setup.language).is_ok_and(has_environments),
            "term": self.start.to_string(),
            "arrow": html::escape(arrow),
            "states": explored.nodes,
            "diverges": DIVERGES,
        });
        let (last, _) = explored.path[explored.path.len() - 1];
        format!(
            "<div class=\"stepper\"><div class=\"given\">{given}</div><ol class=\"states\">{}</ol><div class=\"ending\">{}</div>{}</div>",
            rows(&explored, arrow),
            explored.nodes[last].ending.as_deref().unwrap_or(DIVERGES),
            script(&data)
        )
    }
}

/// Data for the page's scripts. The browser shows none of it, and the search skips it.
pub fn script(data: &Value) -> String {
    let json = data.to_string().replace("</", "<\\/").replace("<!", "\\u003c!");
    format!("<script type=\"application/json\">{json}</script>")
}

/// Each state on the path, with the rules that led to it.
fn rows(explored: &Explored, arrow: &str) -> String {
    let mut rows = String::new();
    let mut arrived = ("", "");
    for &(place, choice) in &explored.path {
        let Node { term, moves, .. } = &explored.nodes[place];
        let (arrow_here, rules) = arrived;
        rows += &format!(
            "<li><span class=\"arrow term\">{}</span> <span class=\"state\">{term}</span> <span class=\"by\">{rules}</span></li>",
            html::escape(arrow_here)
        );
        arrived = (arrow, moves.get(choice).map_or("", |step| &step.rules));
    }
    rows
}
