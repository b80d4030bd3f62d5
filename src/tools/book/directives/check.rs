//! `{{#check [ID]}}`: the report on a claim, under the standard rules or broken ones.

use super::Page;
use crate::contents::{contents, find_language};
use crate::engine::report;
use crate::engine::setup::linked_under;
use crate::options::RuleOptions;
use crate::results::remembered;
use anyhow::{Context, Error, Result, ensure};
use stepbook_core::check::{Entry, Settings, Verdict};
use stepbook_core::semantics::{Choice, Unknown};

#[derive(clap::Args)]
pub struct Args {
    /// The chapter's main claim by default. `#name` is one of its lemmas.
    id: Option<String>,
    #[command(flatten)]
    rules: RuleOptions,
    /// The changed rules are not to refute the claim.
    #[arg(long)]
    holds: bool,
    /// Checks the claim's Nth `rust,wrong` block in its place.
    #[arg(long, value_name = "N", num_args = 0..=1, default_missing_value = "1")]
    wrong: Option<std::num::NonZeroUsize>,
}

pub fn claim(id: &str) -> Result<&'static Entry, Unknown> {
    let unknown = || Unknown::new("claim", id, contents().claims.iter().map(|claim| claim.id));
    contents().claims.iter().find(|claim| claim.id == id).ok_or_else(unknown)
}

impl Args {
    pub fn expand(self, page: &Page) -> Result<String> {
        let id = &*page.claim_id(self.id.as_deref());
        let claim = match self.wrong {
            None => claim(id)?,
            Some(n) => {
                let found = contents().wrong.iter().filter(|wrong| wrong.id == id).nth(n.get() - 1);
                found.with_context(|| format!("{id} has no `rust,wrong` block number {n}"))?
            }
        };
        let choice = self.rules.choice();
        let wanted = if self.holds { Verdict::Holds } else { Verdict::Refuted };
        let root = page.root();
        let question = ("report", self.wrong, &choice, self.holds, &root);
        let shown = || report(claim, &choice, wanted, &root).map_err(|cause| format!("{cause:#}"));
        let mut html = remembered(claim, question, shown).map_err(Error::msg)?;
        if self.wrong.is_none() && choice == Choice::default() {
            html += &crate::book::coq::theorem(claim.id, page)?;
        }
        Ok(html)
    }
}

/// Changed rules must give the verdict that is `wanted`. `root` leads to the front page.
fn report(claim: &Entry, choice: &Choice, wanted: Verdict, root: &str) -> Result<String> {
    let mut settings = Settings::default();
    settings.choice = choice.clone();
    let report = claim.check(&settings)?;
    ensure!(
        *choice == Choice::default() || report.verdict == wanted,
        "the page needs the verdict `{wanted}`, but found\n{report}"
    );
    let language = find_language(claim.language())?;
    Ok(report::view(language, &report, choice, &linked_under(language, choice, root)))
}
