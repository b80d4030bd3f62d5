//! The report on a claim, as a chapter and the playground show it.

use super::setup::Setup;
use super::stepper::Stepper;
use stepbook_core::catalog::Listing;
use stepbook_core::check::{Report, Verdict};
use stepbook_core::limits;
use stepbook_core::render::html::{self, Linked, escape};
use stepbook_core::semantics::Choice;

/// The verdict, what was tried, and the run of any counterexample.
pub fn view(language: &Listing, report: &Report, choice: &Choice, linked: &Linked) -> String {
    let verdict = match report.verdict {
        Verdict::Holds => "No counterexample found",
        Verdict::Refuted => "Refuted",
        Verdict::Undecided => "Undecided",
        Verdict::Vacuous => "Vacuous",
        Verdict::BoundTooSmall => "The size is too small to tell",
    };
    let under = changed_rules(choice).map_or(String::new(), |rules| format!(" {rules}"));
    let mut body = format!(
        "<p class=\"verdict\">{verdict}{under}</p><p>The check tried {}.</p>",
        escape(&report.coverage())
    );
    if let Some(case) = &report.counterexample {
        let which = if case.smallest {
            "The smallest counterexample"
        } else {
            "A shrunk random counterexample"
        };
        let (shown, reason) = (html::term_in_text(&case.tree), with_code(&case.reason));
        body += &format!("<p>{which}, of size {}, is {shown}: {reason}.</p>", case.size);
        body.extend(run(language, choice, &case.term, linked));
    } else {
        let fired: Vec<&str> = report.fired.iter().map(|(rule, _)| *rule).collect();
        let fired = if fired.is_empty() {
            String::new()
        } else {
            format!(" Rules that fired: {}.", linked.rules(&fired))
        };
        body += &format!("<p class=\"small-print\">This is evidence, not a proof.{fired}</p>");
    }
    format!("<div class=\"report {}\">{body}</div>", report.verdict)
}

/// A stepper for a counterexample, if it is a term that the parser reads.
fn run(language: &Listing, choice: &Choice, term: &str, linked: &Linked) -> Option<String> {
    let setup = Setup::new(language, choice, language.checked_under);
    let start = setup.open(language).ok()?.parse(term).ok()?;
    Some(
        Stepper { setup: &setup, start: &start, fuel: limits::SHOWN_STEPS, choices: &[] }
            .view(linked),
    )
}

/// "under the variant …" or "without …", unless the rules are the standard ones.
pub fn changed_rules(choice: &Choice) -> Option<String> {
    let variant = choice
        .variant
        .iter()
        .map(|name| format!("under the variant <code>{}</code>", escape(name)));
    let without = choice.without.iter().map(|rule| format!("without {}", escape(rule)));
    variant.chain(without).reduce(|first, second| format!("{first}, {second}"))
}

fn with_code(text: &str) -> String {
    let piece = |(position, piece): (usize, &str)| match position % 2 {
        0 => escape(piece),
        _ => format!("<code>{}</code>", escape(piece)),
    };
    text.split('`').enumerate().map(piece).collect()
}
