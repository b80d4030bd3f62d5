//! A hand-written sequence, typeset, with its verdict.

use super::sequence::Judged;
use super::{Mark, Marked, with_code};
use crate::engine::stepper::is_showable;
use stepbook_core::catalog::State;
use stepbook_core::render::html::{self, Linked, escape};

/// Steps are typeset until their HTML passes this.
const MOST_BYTES: usize = 1_000_000;

pub fn marked(judged: &Judged, linked: &Linked) -> Marked {
    let Judged { mark, line, why, .. } = judged;
    let (class, heading) = match (mark, line) {
        (Mark::Right, _) => ("accepted", "<b>Right:</b> ".to_owned()),
        (Mark::Undecided, Some(line)) => ("refusal", format!("<b>Line {line} is undecided:</b> ")),
        (_, Some(line)) => ("refusal", format!("<b>Line {line}:</b> ")),
        (_, None) => ("refusal", String::new()),
    };
    let html = format!("<div class=\"{class}\">{heading}{}</div>", with_code(&linked.why_not(why)));
    Marked { mark: *mark, html, lines: Vec::from_iter(*line), typeset: typeset(judged, linked) }
}

fn typeset(Judged { mark, sequence, line, .. }: &Judged, linked: &Linked) -> String {
    let row = |at: usize, arrow: &str, middle: &str, rules: &[&str]| {
        let class = if *mark == Mark::Wrong && *line == Some(at) { "mistake" } else { "" };
        format!(
            "<div class=\"{class}\"><span class=\"arrow term\">{arrow}</span> <span>{middle}</span> <span class=\"by\">{}</span></div>",
            linked.rules(rules)
        )
    };
    // A pending substitution can make a short line stand for a vast term.
    let term =
        |term: &State| if is_showable(term) { html::term(&term.tree()) } else { "…".into() };
    let mut rows = row(0, "", &term(&sequence.start), &[]);
    for step in &sequence.steps {
        if rows.len() > MOST_BYTES {
            return format!("<div class=\"written\">{rows}<div>…</div></div>");
        }
        let arrow = escape(step.to.arrow()) + if step.starred { "<sup>∗</sup>" } else { "" };
        let rules = Vec::from_iter(step.rules.iter().map(String::as_str));
        rows += &row(step.line, &arrow, &term(&step.to), &rules);
    }
    if let Some((at, said)) = sequence.ending {
        rows += &row(at, "", &format!("<i>{said}</i>"), &[]);
    }
    format!("<div class=\"written\">{rows}</div>")
}
