//! What judging has to work with.

use super::check::Check;
use super::coq::Library;
use super::toolchain::Toolchain;
use anyhow::{Result, anyhow};
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};

pub(super) const LATE: &str = "the deadline for grading left too little time for this exercise";

/// The time and the compiler with which answers are tried.
pub struct Bench {
    checkout: PathBuf,
    pub(super) time_limit: Duration,
    /// When all grading must be over.
    deadline: Option<Instant>,
    /// How long an answer may run while others wait for their first turn.
    pub(super) turn: Duration,
    /// Somebody else's code is trusted less, and must leave nothing for the next student's.
    pub(super) is_own_work: bool,
    toolchain: OnceLock<Result<Toolchain, String>>,
    /// The checks that compile with their starters, and the files that they borrow.
    pub(super) probed: Mutex<HashMap<Check, Vec<String>>>,
    pub(super) proofs: Library,
}

impl Bench {
    pub fn new(
        checkout: PathBuf,
        time_limit: Duration,
        deadline: Option<Instant>,
        is_own_work: bool,
    ) -> Bench {
        let (turn, toolchain, probed) = (Duration::MAX, OnceLock::new(), Mutex::default());
        let proofs = Library::of(&checkout);
        Bench { checkout, time_limit, deadline, turn, is_own_work, toolchain, probed, proofs }
    }

    /// As much of `time` as is left before the deadline.
    pub(super) fn in_time(&self, time: Duration) -> Duration {
        self.deadline.map_or(time, |end| time.min(end.saturating_duration_since(Instant::now())))
    }

    pub(super) fn is_late(&self) -> bool {
        self.in_time(Duration::MAX).is_zero()
    }

    /// On a busy machine an answer may take three times its limit by the clock.
    pub(super) fn latest(&self) -> Duration {
        self.in_time((self.time_for_answer() * 3).min(self.turn))
    }

    pub(super) fn time_for_answer(&self) -> Duration {
        self.in_time(self.time_limit.min(self.turn))
    }

    /// Sequences need no compiler, so it is looked for only when an answer does.
    pub(super) fn toolchain(&self) -> Result<&Toolchain> {
        let find =
            || Toolchain::find(&self.checkout, self.deadline).map_err(|error| format!("{error:#}"));
        self.toolchain.get_or_init(find).as_ref().map_err(|cause| anyhow!("{cause}"))
    }
}
