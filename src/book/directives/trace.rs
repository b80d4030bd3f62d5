//! `{{#trace LANG TERM}}`

use super::{Page, linked};
use crate::cli::options::{self, Setup};
use anyhow::Result;
use stepbook::catalog::{self, Trace};
use stepbook::render::html::{self, Linked};
use stepbook::semantics::Outcome;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    setup: Setup,
    #[arg(allow_hyphen_values = true, value_parser = options::term)]
    term: String,
    #[arg(long, default_value_t = 100)]
    fuel: usize,
}

impl Args {
    pub fn expand(self, page: &Page) -> Result<String> {
        let trace = self.setup.open()?.parse(&self.term)?.run(self.fuel);
        Ok(view(&trace, &linked(catalog::find(&self.setup.language)?, page)))
    }
}

/// Each state with its redex marked, and how the run ended.
pub fn view(trace: &Trace, linked: &Linked) -> String {
    let why = trace.why();
    let mut rows = String::new();
    for (position, state) in trace.states().enumerate() {
        let mark =
            trace.steps.get(position).map(|step| &step.redex).or(why.as_ref().map(|why| &why.path));
        let term = html::marked_term(
            &state.tree(),
            mark.filter(|_| state.stacks().is_empty()).map(Vec::as_slice),
        );
        let (arrow, rules) = match position.checked_sub(1) {
            Some(last) => (state.arrow(), linked.rules(&trace.steps[last].rules)),
            None => ("", String::new()),
        };
        rows +=
            &format!("<span class=\"term\">{arrow}</span>{term}<span class=\"by\">{rules}</span>");
    }
    let ending = match (trace.outcome, why) {
        (_, Some(why)) => format!("<b>Stuck:</b> {}", linked.why_not(&why)),
        (Outcome::Value, _) => format!("<b>Value:</b> {}", html::term(&trace.end().result())),
        (Outcome::Diverges, _) => "<b>Diverges:</b> this term has come up before.".to_owned(),
        _ => "<b>Out of fuel:</b> the run was cut off here.".to_owned(),
    };
    format!(
        "<div class=\"trace\"><div class=\"states\">{rows}</div><div class=\"ending\">{ending}</div></div>"
    )
}
