//! A named claim, and checking it.

use super::claim::{Claim, Finding, Then};
use super::sweep::{Batch, Tally, sweep};
use super::{Counterexample, Report, Verdict};
use crate::limits;
use crate::semantics::{Choice, OutOfFuel, Unknown};
use crate::syntax::{LARGEST_SIZE, Place, Space, Tree};
use std::fmt;

const BATCH: u128 = 2048;
const RANDOM_BATCH: usize = 25;
const RANDOM_CASES: usize = 300;
/// A claim that declares no sizes is checked up to the last size that keeps to this many cases.
const UNDECLARED_CASES: u128 = 30_000;

/// A chapter's claim, or one of its named lemmas.
#[derive(Clone, Copy)]
pub struct Entry {
    /// The chapter's path without `.md`, such as `expr/soundness`, and then any `#name`.
    pub id: &'static str,
    /// The chapter's title, and then any name.
    pub title: &'static str,
    /// What a check of the standard rules should find.
    pub expected: Verdict,
    state: fn(&Choice) -> Result<Claim, Unknown>,
}

/// How to check a claim. Start from the default, and set what differs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Settings {
    /// The rules to use.
    pub choice: Choice,
    /// Try every case up to this size and no others, in place of the claim's own bounds.
    pub size: Option<usize>,
    /// Decides the random cases.
    pub seed: u64,
    /// Refuse a size that has more cases than this.
    pub most_cases: u128,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { choice: Choice::default(), size: None, seed: 0, most_cases: limits::CASES }
    }
}

/// Why a check was not started.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The variant or a rule does not exist.
    Unknown(Unknown),
    /// The size has too many cases.
    TooLarge {
        /// The size that was asked for.
        size: usize,
        /// The cases up to that size, or `u128::MAX` if there are more still.
        cases: u128,
        /// The largest size that would be accepted.
        largest: usize,
    },
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Refusal::Unknown(unknown) => unknown.fmt(out),
            Refusal::TooLarge { size, cases, largest } => {
                let cases = if *cases == u128::MAX {
                    "more than 10^38".into()
                } else {
                    super::report::grouped(*cases)
                };
                write!(
                    out,
                    "size {size} has {cases} cases, which is too many; the largest size allowed is {largest}"
                )
            }
        }
    }
}

impl std::error::Error for Refusal {}

impl Entry {
    /// `state` is usually `|choice| choice.state(claim)`.
    pub const fn new(
        id: &'static str,
        title: &'static str,
        expected: Verdict,
        state: fn(&Choice) -> Result<Claim, Unknown>,
    ) -> Entry {
        Entry { id, title, expected, state }
    }

    /// The language it is about: its id up to the slash.
    pub fn language(&self) -> &'static str {
        self.chapter().split('/').next().unwrap_or(self.id)
    }

    /// The id of its chapter, which is its own unless it has a name.
    pub fn chapter(&self) -> &'static str {
        self.id.split('#').next().unwrap_or(self.id)
    }

    /// The name that tells it from its chapter's main claim.
    pub fn name(&self) -> Option<&'static str> {
        Some(self.id.split_once('#')?.1)
    }

    /// The largest size, within the claim's default, that has at most this many cases. It is never
    /// below the least size at which the claim says anything.
    pub fn size_within(&self, cases: u128) -> usize {
        let Ok(claim) = (self.state)(&Choice::default()) else { return 0 };
        let (least, usual) = claim.bounds();
        claim.size_within(cases).min(usual).max(least)
    }

    /// Looks for a counterexample.
    pub fn check(&self, settings: &Settings) -> Result<Report, Refusal> {
        self.check_with_progress(settings, &|_, _| {})
    }

    /// Like [`check`](Self::check), often telling `progress` the cases done and the total.
    pub fn check_with_progress(
        &self,
        settings: &Settings,
        progress: &(dyn Fn(u64, u64) + Sync),
    ) -> Result<Report, Refusal> {
        self.check_stated(&|| (self.state)(&settings.choice), settings, progress)
    }

    /// Checks a claim that stands in no chapter, and so has no id.
    pub(crate) fn check_nameless(state: &(dyn Fn() -> Claim + Sync)) -> Result<Report, Refusal> {
        let nameless = Entry::new("", "", Verdict::Holds, |_| Err(Unknown::new("claim", "", [])));
        nameless.check_stated(&|| Ok(state()), &Settings::default(), &|_, _| {})
    }

    fn check_stated(
        &self,
        state: &(dyn Fn() -> Result<Claim, Unknown> + Sync),
        settings: &Settings,
        progress: &(dyn Fn(u64, u64) + Sync),
    ) -> Result<Report, Refusal> {
        let claim = state().map_err(Refusal::Unknown)?;
        let (least, usual) = claim.bounds();
        let size = settings.size.unwrap_or(usual);
        let counts = claim.counts(size);
        let cases = counts.iter().copied().fold(0, u128::saturating_add);
        if cases > settings.most_cases {
            return Err(Refusal::TooLarge {
                size,
                cases,
                largest: claim.size_within(settings.most_cases),
            });
        }
        let random = if settings.size.is_some() {
            Vec::new()
        } else {
            claim.random_places(size, settings.seed)
        };
        let total = cases as u64 + random.len() as u64;

        let exhaustive = counts.into_iter().enumerate().flat_map(|(size, count)| {
            let batch =
                move |index: u128| Batch::From(Place { size, index }, BATCH.min(count - index));
            (0..count).step_by(BATCH as usize).map(batch)
        });
        let batches = exhaustive
            .chain(random.chunks(RANDOM_BATCH).map(|places| Batch::Listed(places.to_vec())));
        let state = || state().ok();
        let tally = sweep(&claim, &state, batches, &|done| progress(done, total));
        Ok(self.report(&claim, tally, size, cases as u64, size < least))
    }

    /// Checks the standard rules and prints the report. A claim's block runs this as its `main`.
    ///
    /// # Panics
    /// If the verdict is not the expected one, or the claim declares the wrong least size.
    #[track_caller]
    pub fn assert_as_expected(&self) {
        let check = |size| {
            let report = self.check(&Settings { size, ..Settings::default() });
            report.unwrap_or_else(|refusal| panic!("{}: {refusal}", self.id))
        };
        let report = check(None);
        assert!(report.verdict == self.expected, "\n{report}\n");
        println!("{report}");
        let declared = (self.state)(&Choice::default()).ok().and_then(|claim| claim.sizes);
        if let Some(sizes) = declared {
            let speaks = |size: &usize| check(Some(*size)).found == self.expected;
            let least = (0..=*sizes.end()).find(speaks);
            let advice = least.map_or("raise the bound".into(), |n| {
                format!("write `.sizes({n}..={})`", sizes.end())
            });
            assert!(
                least == Some(*sizes.start()),
                "{}: the least size is not {}; {advice}",
                self.id,
                sizes.start()
            );
        }
    }

    fn report(
        &self,
        claim: &Claim,
        tally: Tally,
        bound: usize,
        exhaustive: u64,
        too_small: bool,
    ) -> Report {
        let found = match tally {
            Tally { refuted_at: Some(_), .. } => Verdict::Refuted,
            Tally { undecided: 1.., .. } => Verdict::Undecided,
            Tally { relevant: 0, .. } => Verdict::Vacuous,
            _ => Verdict::Holds,
        };
        let mut fired: Vec<(&'static str, u64)> = Vec::new();
        for (&(name, _), &count) in
            claim.counters.iter().zip(&tally.fired).filter(|(_, count)| **count > 0)
        {
            match fired.iter_mut().find(|(other, _)| *other == name) {
                Some((_, total)) => *total += count,
                None => fired.push((name, count)),
            }
        }
        let says_nothing = too_small && matches!(found, Verdict::Holds | Verdict::Vacuous);
        let smallest = |place: Place| place.size <= bound;
        let cut_short = tally.cases < exhaustive || tally.refuted_at.is_some_and(smallest);
        Report {
            id: self.id,
            expected: self.expected,
            verdict: if says_nothing { Verdict::BoundTooSmall } else { found },
            found,
            cut_short,
            size: if cut_short { tally.largest } else { bound },
            cases: tally.cases,
            random: tally.cases.saturating_sub(exhaustive),
            largest: tally.largest,
            relevant: tally.relevant,
            fired,
            notes: tally.notes.into_iter().collect(),
            counterexample: tally
                .refuted_at
                .map(|place| claim.describe(claim.shrink(place, bound), smallest(place))),
            undecided: tally.first_undecided.map(|place| claim.describe(place, smallest(place))),
        }
    }
}

impl Claim {
    /// The least size that says anything, and the default bound.
    fn bounds(&self) -> (usize, usize) {
        self.sizes
            .clone()
            .map_or_else(|| (0, self.size_within(UNDECLARED_CASES)), |sizes| sizes.into_inner())
    }

    /// The number of cases of each size, stopping early once they overflow.
    fn counts(&self, bound: usize) -> Vec<u128> {
        let mut counts = Vec::new();
        while counts.len() <= bound.min(LARGEST_SIZE) && counts.last() != Some(&u128::MAX) {
            counts.push(self.cases.count(counts.len()));
        }
        counts
    }

    fn size_within(&self, most_cases: u128) -> usize {
        let mut cases: u128 = 0;
        let fitting = (0..=LARGEST_SIZE).take_while(|&size| {
            cases = cases.saturating_add(self.cases.count(size));
            cases <= most_cases
        });
        fitting.filter(|&size| self.cases.count(size) > 0).last().unwrap_or(0)
    }

    fn random_places(&self, bound: usize, seed: u64) -> Vec<Place> {
        let (cases, largest) = self.random.unwrap_or((RANDOM_CASES, bound + 12));
        let sizes_of = |part: &Space<()>| {
            let drawable = |space: &Space<()>, size| space.random_place(size, 0).is_some();
            let sizes = bound + 1..=largest;
            sizes.filter(|&size| drawable(part, size) && drawable(&self.cases, size)).collect()
        };
        let sizes: Vec<Vec<usize>> = self.parts.iter().map(sizes_of).collect();
        let mut rng = fastrand::Rng::with_seed(seed);
        let draw = |part: usize| {
            let place = self.parts[part].random_place(*rng.choice(&sizes[part])?, rng.u64(..))?;
            let before: u128 = self.parts[..part].iter().map(|p| p.count(place.size)).sum();
            Some(Place { index: before + place.index, ..place })
        };
        let in_turn = (0..self.parts.len()).filter(|&part| !sizes[part].is_empty()).cycle();
        in_turn.take(cases).filter_map(draw).collect()
    }

    /// Every case within the bound has passed, so only larger ones are worth trying.
    fn shrink(&self, mut place: Place, bound: usize) -> Place {
        let fails = |other: &Place| {
            other.size > bound && self.try_case(*other, &mut Then::default()) == Finding::Refuted
        };
        while let Some(simpler) = self.cases.simpler(place).into_iter().find(fails) {
            place = simpler;
        }
        place
    }

    fn describe(&self, place: Place, smallest: bool) -> Counterexample {
        let mut then = Then::default();
        then.shown = Some(None);
        // An explanation may run out of fuel where the claim itself does not.
        let is_refuted = self.try_case(place, &mut Then::default()) == Finding::Refuted;
        self.try_case(place, &mut then);
        let case = then.shown.flatten().unwrap_or(Tree::Row(Vec::new()));
        let mut first = &case;
        while let Tree::Row(parts) = first
            && let Some(part) = parts.first()
        {
            first = part;
        }
        let sides = if is_refuted { then.sides } else { Vec::new() };
        let explained =
            sides.iter().map(|side| side.words.to_string()).reduce(|a, b| a + ", " + &b);
        let reason = explained.or(then.failure.filter(|_| is_refuted));
        Counterexample {
            term: then.to_run.as_ref().unwrap_or(first).to_string(),
            case: case.to_string(),
            tree: case,
            size: place.size,
            smallest,
            reason: reason.unwrap_or_else(|| OutOfFuel.to_string()),
            sides,
            env: then.env,
        }
    }
}
