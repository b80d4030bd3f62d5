//! Which broken rule sets refute which claims. The book and `stepbook breaks` both show this.

use crate::contents::contents;
use std::collections::HashMap;
use std::hash::Hash;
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

/// The counterexample under each breakage.
pub fn column(language: &Listing, claim: &Entry) -> Vec<Option<Counterexample>> {
    language.breakages().iter().map(|choice| cell(claim, choice)).collect()
}

/// The columns of the chapters' main claims, and of each lemma that is the first to notice a change
/// which none of those do. All the lemmas would be too many to read, and slow to search.
pub fn overview(language: &Listing) -> Vec<(&'static Entry, Vec<Option<Counterexample>>)> {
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

/// Each is found once however many pages show it, and so is the size to which a claim is searched.
fn cell(claim: &Entry, choice: &Choice) -> Option<Counterexample> {
    static SIZES: Memo<(&str, u128), usize> = LazyLock::new(Mutex::default);
    static CELLS: Memo<(&str, Choice), Option<Counterexample>> = LazyLock::new(Mutex::default);
    once(&CELLS, (claim.id, choice.clone()), || {
        let cases = if choice.variant.is_some() { u128::MAX } else { CASES };
        let mut settings = Settings::default();
        settings.choice = choice.clone();
        settings.size = Some(once(&SIZES, (claim.id, cases), || claim.size_within(cases)));
        claim.check(&settings).ok()?.counterexample
    })
}

type Memo<K, V> = LazyLock<Mutex<HashMap<K, Arc<OnceLock<V>>>>>;

fn once<K: Eq + Hash, V: Clone>(memo: &Memo<K, V>, key: K, compute: impl FnOnce() -> V) -> V {
    let slot = memo.lock().unwrap_or_else(PoisonError::into_inner).entry(key).or_default().clone();
    slot.get_or_init(compute).clone()
}
