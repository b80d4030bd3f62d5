//! Trying many cases on many threads, with the result that one thread would give.

use super::claim::{Claim, Finding, Then};
use crate::syntax::Place;
use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

/// Cases that run out of fuel are slow, and a few already settle that the claim is not confirmed.
const MOST_UNDECIDED: u64 = 16;

/// Some cases for one thread to try in order.
pub(super) enum Batch {
    From(Place, u128),
    Listed(Vec<Place>),
}

#[derive(Default)]
pub(super) struct Tally {
    pub cases: u64,
    pub relevant: u64,
    pub undecided: u64,
    pub largest: usize,
    pub fired: Vec<u64>,
    pub notes: BTreeMap<&'static str, u64>,
    pub first_undecided: Option<Place>,
    pub refuted_at: Option<Place>,
}

impl Tally {
    fn is_settled(&self) -> bool {
        self.refuted_at.is_some() || self.undecided >= MOST_UNDECIDED
    }

    fn of(claim: &Claim, places: impl Iterator<Item = Place>) -> Tally {
        let mut tally = Tally::default();
        claim.counters.iter().for_each(|(_, fired)| fired.set(0));
        for place in places {
            let mut then = Then::default();
            let finding = claim.try_case(place, &mut then);
            tally.cases += 1;
            tally.largest = tally.largest.max(place.size);
            tally.relevant += u64::from(matches!(finding, Finding::Confirmed | Finding::Refuted));
            then.notes.iter().for_each(|label| *tally.notes.entry(label).or_default() += 1);
            match finding {
                Finding::Irrelevant | Finding::Confirmed => continue,
                Finding::Refuted => tally.refuted_at = Some(place),
                Finding::Undecided => {
                    tally.undecided += 1;
                    tally.first_undecided.get_or_insert(place);
                }
            }
            if tally.is_settled() {
                break;
            }
        }
        tally.fired = claim.counters.iter().map(|(_, fired)| fired.get()).collect();
        tally
    }

    fn add(&mut self, later: Tally) {
        self.cases += later.cases;
        self.relevant += later.relevant;
        self.undecided += later.undecided;
        self.largest = self.largest.max(later.largest);
        self.fired.resize(later.fired.len(), 0);
        self.fired.iter_mut().zip(later.fired).for_each(|(total, more)| *total += more);
        later
            .notes
            .into_iter()
            .for_each(|(label, more)| *self.notes.entry(label).or_default() += more);
        self.first_undecided = self.first_undecided.or(later.first_undecided);
        self.refuted_at = later.refuted_at;
    }
}

/// Batches are handed out in order and added up in order, whichever finishes first.
struct Ledger<I> {
    batches: std::iter::Enumerate<I>,
    settled_ahead: bool,
    waiting: BTreeMap<usize, Tally>,
    added: usize,
    total: Tally,
}

impl<I: Iterator<Item = Batch>> Ledger<I> {
    fn take(&mut self) -> Option<(usize, Batch)> {
        if self.settled_ahead || self.total.is_settled() { None } else { self.batches.next() }
    }

    fn hand_in(&mut self, number: usize, tally: Tally) {
        self.settled_ahead |= tally.is_settled();
        self.waiting.insert(number, tally);
        while !self.total.is_settled()
            && let Some(next) = self.waiting.remove(&self.added)
        {
            self.total.add(next);
            self.added += 1;
        }
    }
}

/// Tries the batches until one settles the matter. Terms hold `Rc`s, so any other thread states
/// the claim for itself.
pub(super) fn sweep(
    claim: &Claim,
    state: &(dyn Fn() -> Option<Claim> + Sync),
    batches: impl Iterator<Item = Batch> + Send,
    progress: &(dyn Fn(u64) + Sync),
) -> Tally {
    let (waiting, total) = Default::default();
    let ledger = Mutex::new(Ledger {
        batches: batches.enumerate(),
        settled_ahead: false,
        waiting,
        added: 0,
        total,
    });
    let lock = || ledger.lock().unwrap_or_else(PoisonError::into_inner);
    let work = |claim: &Claim| {
        while let Some((number, batch)) = { lock().take() } {
            let tally = match batch {
                Batch::Listed(places) => Tally::of(claim, places.into_iter()),
                Batch::From(first, count) => {
                    let indices = first.index..first.index + count;
                    Tally::of(claim, indices.map(|index| Place { index, ..first }))
                }
            };
            let mut ledger = lock();
            ledger.hand_in(number, tally);
            progress(ledger.total.cases);
        }
    };
    if !on_every_thread(&|| state().iter().for_each(work)) {
        work(claim);
    }
    std::mem::take(&mut lock().total)
}

#[cfg(not(feature = "parallel"))]
fn on_every_thread(_: &(dyn Fn() + Sync)) -> bool {
    false
}

/// Declines inside a pool, where the caller is already keeping the other threads busy. The pool is
/// our own, since rayon's usual stacks are too small for the highest derivations.
#[cfg(feature = "parallel")]
fn on_every_thread(work: &(dyn Fn() + Sync)) -> bool {
    use std::sync::LazyLock;
    static POOL: LazyLock<Option<rayon::ThreadPool>> =
        LazyLock::new(|| rayon::ThreadPoolBuilder::new().stack_size(16 << 20).build().ok());
    let pool = POOL.as_ref().filter(|_| rayon::current_thread_index().is_none());
    pool.map(|pool| pool.broadcast(|_| work())).is_some()
}
