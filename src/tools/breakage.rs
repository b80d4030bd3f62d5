//! Which broken rule sets refute which claims. The book and `stepbook breaks` both show this.

use crate::contents::contents;
use crate::results::remembered;
use serde::{Deserialize, Serialize};
use stepbook_core::catalog::Listing;
use stepbook_core::check::{Entry, Settings, Verdict};
use stepbook_core::render::html;
use stepbook_core::semantics::Choice;

/// A missing rule shows on small terms, so its search stops at the last size that keeps to this
/// many cases. A variant's goes as far as the claim's own.
const CASES: u128 = 3_000;

/// What a table shows of a counterexample.
#[derive(Serialize, Deserialize)]
pub struct Found {
    pub case: String,
    pub html: String,
    pub size: usize,
}

/// The claims about `language` that hold for its standard rules.
pub fn true_claims(language: &Listing) -> impl Iterator<Item = &'static Entry> {
    let holds = |claim: &&Entry| claim.expected == Verdict::Holds;
    contents().claims.iter().filter(|claim| claim.language() == language.name).filter(holds)
}

/// The counterexample under each breakage.
pub fn column(language: &Listing, claim: &Entry) -> Vec<Option<Found>> {
    language.breakages().iter().map(|choice| cell(claim, choice)).collect()
}

/// The columns of the chapters' main claims, and of each lemma that is the first to notice a change
/// which none of those do. All the lemmas would be too many to read, and slow to search.
pub fn overview(language: &Listing) -> Vec<(&'static Entry, Vec<Option<Found>>)> {
    let (mut shown, lemmas): (Vec<_>, Vec<_>) =
        true_claims(language).partition(|claim| claim.name().is_none());
    for choice in language.breakages() {
        let notices = |claim: &&'static Entry| cell(claim, &choice).is_some();
        if !shown.iter().any(notices) {
            shown.extend(lemmas.iter().copied().find(notices));
        }
    }
    shown.into_iter().map(|claim| (claim, column(language, claim))).collect()
}

fn cell(claim: &Entry, choice: &Choice) -> Option<Found> {
    remembered(claim, ("cell", choice), || {
        let cases = if choice.variant.is_some() { u128::MAX } else { CASES };
        let mut settings = Settings::default();
        settings.choice = choice.clone();
        settings.size = Some(remembered(claim, ("size", cases), || claim.size_within(cases)));
        let found = claim.check(&settings).ok()?.counterexample?;
        Some(Found { html: html::term(&found.tree), case: found.case, size: found.size })
    })
}
