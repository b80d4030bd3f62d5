//! Claims, and the search for their counterexamples.
//!
//! A check tries every case up to a size, smallest first, and then some random larger ones. That
//! is evidence for a claim, never a proof of it.
//!
//! ```
//! use stepbook::check::{Entry, Settings, Verdict};
//! use stepbook::lang::expr::{Semantics, expressions};
//! use stepbook::prelude::*;
//!
//! fn claim(expr: Semantics) -> Claim {
//!     for_all(expressions(), move |e, then| {
//!         then.holds(!expr.step.is_stuck(e), "the term is not stuck");
//!     })
//! }
//!
//! let entry = Entry::new("expr/progress", "Progress", Verdict::Refuted, |c| c.state(claim));
//! let report = entry.check(&Settings::default())?;
//! assert_eq!(report.counterexample.unwrap().case, "x");
//! # Ok::<(), stepbook::check::Refusal>(())
//! ```

mod claim;
mod each;
mod entry;
mod report;
mod row;
mod sweep;
mod why;

pub use claim::{Claim, Subject, Then, for_all};
pub use entry::{Entry, Refusal, Settings};
pub use report::{Counterexample, Report, Verdict};
pub use row::case_of_row;
pub use why::{Evidence, Side, Why};
