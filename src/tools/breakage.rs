//! Which broken rule sets refute which claims. The book and `stepbook breaks` both show this.

use crate::contents::contents;
use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError};
use stepbook_core::catalog::Listing;
use stepbook_core::check::{Counterexample, Entry, Settings, Verdict};
use stepbook_core::semantics::Choice;

/// A missing rule shows on small terms, so its search stops at the last size that keeps to this
/// many cases. A variant's goes as far as the claim's own.
const CASES: u128 = 3_000;

/// The claims about `language` that hold for its standard rules.
pub fn true_claims(language: &Listing) -> impl Iterator<Item = &'static Entry> {
    let holds = |claim: &&Entry| claim.expected == Verdict::Holds;
    contents().claims.iter().filter(|claim| claim.language() == language.name).filter(holds)
}

/// The counterexample under each breakage, found once however many pages show it.
pub fn column(language: &Listing, claim: &Entry) -> Vec<Option<Counterexample>> {
    type Column = Arc<OnceLock<Vec<Option<Counterexample>>>>;
    static COLUMNS: LazyLock<Mutex<HashMap<&str, Column>>> = LazyLock::new(Mutex::default);
    let column =
        COLUMNS.lock().unwrap_or_else(PoisonError::into_inner).entry(claim.id).or_default().clone();
    let compute = || {
        let cell = |choice: Choice| {
            let size = claim.size_within(if choice.variant.is_some() { u128::MAX } else { CASES });
            let mut settings = Settings::default();
            (settings.choice, settings.size) = (choice, Some(size));
            claim.check(&settings).ok()?.counterexample
        };
        language.breakages().into_iter().map(cell).collect()
    };
    column.get_or_init(compute).clone()
}
