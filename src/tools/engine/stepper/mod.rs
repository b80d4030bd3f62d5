//! A run as HTML: the whole trace, and the data from which `stepper.js` lets a reader walk it.

mod explore;
mod rest;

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
        let store = explore::store(self.start, self.start);
        let data = json!({
            "given": given,
            "setup": self.setup,
            "hasEnvironments": find_language(&self.setup.language).is_ok_and(has_environments),
            "term": self.term(),
            "store": store,
            "arrow": html::escape(arrow),
            "states": explored.nodes,
            "diverges": DIVERGES,
        });
        let (last, _) = explored.path[explored.path.len() - 1];
        format!(
            "<div class=\"stepper\"><div class=\"given\">{given}</div><ol class=\"states\">{}</ol><div class=\"ending\">{}</div>{}</div>",
            rows(&explored, arrow, store.as_deref()),
            explored.nodes[last].ending.as_deref().unwrap_or(DIVERGES),
            script(&data)
        )
    }

    /// The start as a reader would write it: with no store, if the environment gives it that one.
    fn term(&self) -> String {
        let is_enough = |program: &String| {
            let opened = find_language(&self.setup.language).map(|it| self.setup.open(it));
            matches!(opened, Ok(Ok(opened)) if opened.parse(program).as_ref() == Ok(self.start))
        };
        let program = self.start.program().map(|(_, program)| program.to_string());
        program.filter(is_enough).unwrap_or_else(|| self.start.source())
    }
}

/// Data for the page's scripts. The browser shows none of it, and the search skips it.
pub fn script(data: &Value) -> String {
    let json = data.to_string().replace("</", "<\\/").replace("<!", "\\u003c!");
    format!("<script type=\"application/json\">{json}</script>")
}

/// Each state on the path, with the rules that led to it.
fn rows(explored: &Explored, arrow: &str, store: Option<&str>) -> String {
    let mut rows = String::new();
    let mut arrived = ("", "", store);
    for &(place, choice) in &explored.path {
        let Node { term, moves, .. } = &explored.nodes[place];
        let (arrow_here, rules, store) = arrived;
        rows += &format!(
            "<li><span class=\"arrow term\">{}</span> <span class=\"state\">{term}</span> {}<span class=\"by\">{rules}</span></li>",
            html::escape(arrow_here),
            store.unwrap_or_default()
        );
        if let Some(step) = moves.get(choice) {
            arrived = (arrow, &step.rules, step.store.as_deref());
        }
    }
    rows
}
