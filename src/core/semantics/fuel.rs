//! Telling "there is no answer" from "the search gave up".
//!
//! A search that hits a limit returns what it has, and raises a flag for whoever is watching. The
//! checker watches every case, so no claim can mistake a cut-off search for a finished one.

use std::cell::Cell;
use std::fmt;

thread_local! {
    static RAN_OUT: Cell<bool> = const { Cell::new(false) };
}

/// A search or a run was cut off by one of the [`limits`](crate::limits).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfFuel;

impl fmt::Display for OutOfFuel {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("out of fuel: the search reached a limit before it finished")
    }
}

impl std::error::Error for OutOfFuel {}

/// Gives the result of `work`, unless some search or run inside it was cut off.
#[inline]
pub fn watching_fuel<T>(work: impl FnOnce() -> T) -> Result<T, OutOfFuel> {
    let earlier = RAN_OUT.replace(false);
    let result = work();
    let ran_out = RAN_OUT.get();
    RAN_OUT.set(earlier || ran_out);
    if ran_out { Err(OutOfFuel) } else { Ok(result) }
}

/// Gives the result of `work` if it finished within the limits. If not, nobody else is told, so a
/// claim about "every term that has a result within the fuel" stays decided.
pub fn within_fuel<T>(work: impl FnOnce() -> T) -> Option<T> {
    let earlier = RAN_OUT.get();
    let result = watching_fuel(work);
    RAN_OUT.set(earlier);
    result.ok()
}

/// Raises the flag: whoever is watching learns that something was cut off.
pub fn run_out() {
    RAN_OUT.set(true);
}
