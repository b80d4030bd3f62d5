//! `{{#check [ID]}}`: the report on a claim, under the standard rules or broken ones.

use super::{Page, linked, trace};
use crate::claims::{CLAIMS, WRONG};
use crate::cli::options::RuleOptions;
use anyhow::{Context, Result, ensure};
use stepbook::catalog;
use stepbook::check::{Entry, Settings, Verdict};
use stepbook::render::html::{self, escape};
use stepbook::semantics::{Choice, Unknown};

#[derive(clap::Args)]
pub struct Args {
    /// The chapter's own claim by default.
    id: Option<String>,
    #[command(flatten)]
    rules: RuleOptions,
    /// The changed rules are not to refute the claim.
    #[arg(long)]
    holds: bool,
    /// Checks the chapter's Nth `rust,wrong` block in place of its claim.
    #[arg(long, value_name = "N", num_args = 0..=1, default_missing_value = "1")]
    wrong: Option<std::num::NonZeroUsize>,
}

pub fn claim(id: &str) -> Result<&'static Entry, Unknown> {
    let unknown = || Unknown::new("claim", id, CLAIMS.iter().map(|claim| claim.id));
    CLAIMS.iter().find(|claim| claim.id == id).ok_or_else(unknown)
}

impl Args {
    pub fn expand(self, page: &Page) -> Result<String> {
        let id = self.id.as_deref().unwrap_or(page.id());
        let claim = match self.wrong {
            None => claim(id)?,
            Some(n) => {
                let found = WRONG.iter().filter(|wrong| wrong.id == id).nth(n.get() - 1);
                found.with_context(|| format!("{id} has no `rust,wrong` block number {n}"))?
            }
        };
        let mut settings = Settings::default();
        settings.choice = self.rules.choice();
        let report = claim.check(&settings)?;
        if settings.choice != Choice::default() {
            let wanted = if self.holds { Verdict::Holds } else { Verdict::Refuted };
            ensure!(
                report.verdict == wanted,
                "the page needs the verdict `{wanted}`, but found\n{report}"
            );
        }

        let language = catalog::find(claim.language())?;
        let linked = linked(language, page);
        let verdict = match report.verdict {
            Verdict::Holds => "No counterexample found",
            Verdict::Refuted => "Refuted",
            Verdict::Undecided => "Undecided",
            _ => "Vacuous",
        };
        let under =
            changed_rules(&settings.choice).map_or(String::new(), |rules| format!(" {rules}"));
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
            body.extend(
                language.trace_of(&settings.choice, case).map(|run| trace::view(&run, &linked)),
            );
        } else {
            let fired: Vec<&str> = report.fired.iter().map(|(rule, _)| *rule).collect();
            let fired = if fired.is_empty() {
                String::new()
            } else {
                format!(" Rules that fired: {}.", linked.rules(&fired))
            };
            body += &format!("<p class=\"small-print\">This is evidence, not a proof.{fired}</p>");
        }
        Ok(format!("<div class=\"report {}\">{body}</div>", report.verdict))
    }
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
