//! `{{#check [ID]}}`: the report on a claim, under the standard rules or broken ones.

use super::Page;
use crate::contents::{contents, find_language};
use crate::engine::report;
use crate::engine::setup::linked_under;
use crate::options::RuleOptions;
use anyhow::{Context, Result, ensure};
use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, PoisonError};
use stepbook_core::check::{Entry, Refusal, Report, Settings, Verdict};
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
        let mut settings = Settings::default();
        settings.choice = self.rules.choice();
        let report = checked(claim, &settings)?;
        if settings.choice != Choice::default() {
            let wanted = if self.holds { Verdict::Holds } else { Verdict::Refuted };
            ensure!(
                report.verdict == wanted,
                "the page needs the verdict `{wanted}`, but found\n{report}"
            );
        }

        let language = find_language(claim.language())?;
        let linked = linked_under(language, &settings.choice, &page.root());
        let mut html = report::view(language, &report, &settings.choice, &linked);
        if self.wrong.is_none() && settings.choice == Choice::default() {
            html += &crate::book::coq::theorem(claim.id, page)?;
        }
        Ok(html)
    }
}

/// A compiled claim cannot change, so `serve` checks it once however often it renders.
fn checked(claim: &'static Entry, settings: &Settings) -> Result<Report, Refusal> {
    static REPORTS: LazyLock<Mutex<HashMap<(usize, Settings), Report>>> =
        LazyLock::new(Mutex::default);
    let reports = || REPORTS.lock().unwrap_or_else(PoisonError::into_inner);
    // A chapter's `rust,wrong` blocks share its id, so the entry's address tells them apart.
    let key = (std::ptr::from_ref(claim).addr(), settings.clone());
    if let Some(report) = reports().get(&key) {
        return Ok(report.clone());
    }
    let report = claim.check(settings)?;
    reports().insert(key, report.clone());
    Ok(report)
}
