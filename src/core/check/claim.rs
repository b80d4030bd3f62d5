//! Stating a claim: for all these cases, given this, then that.

use super::{Side, Why};
use crate::semantics::{Choice, Language, Unknown, watching_fuel};
use crate::syntax::{Place, Space, Syntax, Tree};
use std::cell::Cell;
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

/// The conclusions about one case. A case that draws none did not meet the hypothesis.
#[derive(Default)]
pub struct Then {
    pub(super) concluded: bool,
    pub(super) failure: Option<String>,
    pub(super) notes: Vec<&'static str>,
    /// The case, if the report is going to show it.
    pub(super) shown: Option<Option<Tree>>,
    pub(super) to_run: Option<Tree>,
    pub(super) env: Option<Vec<String>>,
    pub(super) sides: Vec<Side>,
    /// Whether the latest conclusion was the first to fail.
    just_failed: bool,
}

impl Then {
    /// Concludes that `condition` is true. `meaning` says so in words: "the term is a value".
    #[inline]
    pub fn holds(&mut self, condition: bool, meaning: &str) {
        self.conclude(condition, || format!("it is false that {meaning}"));
    }

    /// Concludes that two things are equal.
    #[inline]
    pub fn equal<T: Syntax + PartialEq>(&mut self, left: &T, right: &T) {
        self.conclude(left == right, || format!("`{}` is not `{}`", left.show(), right.show()));
    }

    /// Concludes that `result` is `Ok`, as it is when a derivation validates.
    pub fn succeeds<T, E: Display>(&mut self, result: Result<T, E>) {
        let error = result.err();
        self.conclude(error.is_none(), || error.iter().map(E::to_string).collect());
    }

    /// Counts this case under a label that the report shows: "apply a function".
    pub fn note(&mut self, label: &'static str) {
        if !self.notes.contains(&label) {
            self.notes.push(label);
        }
    }

    /// Names the term whose run a report should show, where that is not the case itself.
    pub fn runs(&mut self, term: &impl Syntax) {
        self.to_run = self.shown.is_some().then(|| term.tree());
    }

    /// Names the `--env` bindings under which a report should run the term, where they are not
    /// those of [`Language::CHECKED_UNDER`].
    pub fn under(&mut self, bindings: impl IntoIterator<Item = (impl Display, impl Display)>) {
        let written = || bindings.into_iter().map(|(x, q)| format!("{x}={q}")).collect();
        self.env = self.shown.is_some().then(written);
    }

    /// Gives the reason to report if the conclusion just drawn is the one that fails. `say` runs
    /// only for a counterexample that is shown, so it costs the search nothing.
    #[inline]
    pub fn explain(&mut self, say: impl FnOnce(&mut Why)) {
        if self.just_failed && self.shown.is_some() {
            let mut why = Why::default();
            say(&mut why);
            self.sides.extend(why.0);
        }
    }

    #[inline]
    fn conclude(&mut self, is_true: bool, describe: impl FnOnce() -> String) {
        self.concluded = true;
        self.just_failed = !is_true && self.failure.is_none();
        if self.just_failed {
            self.failure = Some(describe());
        }
    }
}

/// A case, with what is claimed about it.
type Case = dyn Fn(Place, &mut Then);

/// An executable statement. [`for_all`] makes one.
#[must_use = "a claim does nothing until it is checked"]
pub struct Claim {
    pub(super) cases: Space<()>,
    /// The cases of each claim that [`Claim::and`] joined, in order.
    pub(super) parts: Vec<Space<()>>,
    test: Box<Case>,
    pub(super) sizes: Option<RangeInclusive<usize>>,
    pub(super) random: Option<(usize, usize)>,
    pub(super) counters: Vec<(&'static str, Rc<Cell<u64>>)>,
}

/// Claims that `body` draws only true conclusions, whichever of the `cases` it is given.
///
/// Hypotheses are ordinary `if`s and `for`s around the calls on [`Then`].
pub fn for_all<T: Syntax>(cases: Space<T>, body: impl Fn(&T, &mut Then) + 'static) -> Claim {
    let numbering = cases.clone().map(drop);
    let test = move |place, then: &mut Then| {
        let case = cases.at(place);
        if let Some(shown) = &mut then.shown {
            *shown = Some(case.tree());
        }
        body(&case, then);
    };
    Claim {
        parts: vec![numbering.clone()],
        cases: numbering,
        test: Box::new(test),
        sizes: None,
        random: None,
        counters: Vec::new(),
    }
}

/// What became of one case.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Finding {
    Irrelevant,
    Confirmed,
    Refuted,
    Undecided,
}

impl Claim {
    /// Declares the least size at which the claim says anything (for a false claim, that of its
    /// smallest counterexample), and the size up to which it is checked by default.
    pub fn sizes(self, sizes: RangeInclusive<usize>) -> Claim {
        Claim { sizes: Some(sizes), ..self }
    }

    /// Sets how many random cases follow the exhaustive ones, and the size of the largest.
    pub fn random(self, cases: usize, largest: usize) -> Claim {
        Claim { random: Some((cases, largest)), ..self }
    }

    /// Gives every case a [note](Then::note).
    pub fn noting(self, label: &'static str) -> Claim {
        let test = move |place, then: &mut Then| {
            then.note(label);
            (self.test)(place, then);
        };
        Claim { test: Box::new(test), ..self }
    }

    /// Both claims, over their own cases. They share the random cases evenly. Set the sizes
    /// afterwards.
    pub fn and(self, other: Claim) -> Claim {
        let first = self.cases.clone();
        let cases = self.cases.or(other.cases);
        let parts = [self.parts, other.parts].concat();
        let test = move |place: Place, then: &mut Then| match place
            .index
            .checked_sub(first.count(place.size))
        {
            None => (self.test)(place, then),
            Some(index) => (other.test)(Place { index, ..place }, then),
        };
        Claim {
            cases,
            parts,
            test: Box::new(test),
            sizes: None,
            random: None,
            counters: Vec::new(),
        }
    }

    /// A case that ran out of fuel is undecided, whatever it concluded.
    #[inline]
    pub(super) fn try_case(&self, place: Place, then: &mut Then) -> Finding {
        let test = AssertUnwindSafe(|| watching_fuel(|| (self.test)(place, then)));
        match catch_unwind(test) {
            Ok(Err(_)) => Finding::Undecided,
            Ok(Ok(())) if then.failure.is_some() => Finding::Refuted,
            Ok(Ok(())) if then.concluded => Finding::Confirmed,
            Ok(Ok(())) => Finding::Irrelevant,
            Err(panic) => {
                let message = panic.downcast_ref::<String>().map(String::as_str);
                let message =
                    message.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message");
                then.failure = Some(format!("the claim panicked: {message}"));
                Finding::Refuted
            }
        }
    }
}

/// What a claim is about: a [`Language`], or a pair of them that have the same rule names.
pub trait Subject: Sized {
    /// Builds it with the chosen rules, and gives the counters of those rules to `counters`.
    #[doc(hidden)]
    fn chosen(
        choice: &Choice,
        counters: &mut Vec<(&'static str, Rc<Cell<u64>>)>,
    ) -> Result<Self, Unknown>;
}

impl<L: Language> Subject for L {
    fn chosen(
        choice: &Choice,
        counters: &mut Vec<(&'static str, Rc<Cell<u64>>)>,
    ) -> Result<L, Unknown> {
        let mut language: L = choice.apply()?;
        counters.extend(language.rule_sets().iter().flat_map(|set| set.counters()));
        Ok(language)
    }
}

impl<A: Language, B: Language> Subject for (A, B) {
    fn chosen(
        choice: &Choice,
        counters: &mut Vec<(&'static str, Rc<Cell<u64>>)>,
    ) -> Result<Self, Unknown> {
        Ok((A::chosen(choice, counters)?, B::chosen(choice, counters)?))
    }
}

impl Choice {
    /// States a claim about the chosen rules.
    pub fn state<S: Subject>(&self, claim: fn(S) -> Claim) -> Result<Claim, Unknown> {
        let mut counters = Vec::new();
        let subject = S::chosen(self, &mut counters)?;
        Ok(Claim { counters, ..claim(subject) })
    }
}
