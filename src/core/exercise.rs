//! What the check of an exercise is written with.
//!
//! A check is a function that returns [`Graded`]. Each requirement is one call and a `?`, so the
//! student hears of the first that fails.
//!
//! ```
//! use stepbook::exercise::*;
//! use stepbook::lang::expr::*;
//! use stepbook::prelude::*;
//!
//! fn is_finished(e: &Expr) -> bool {
//!     matches!(e, Expr::Const(_) | Expr::Var(_))
//! }
//!
//! let graded = holds("`is_finished` picks out the values", || {
//!     for_all(expressions(), |e, then| {
//!         compare(then, "the answer", &is_finished(e), &Step::is_value(e));
//!     })
//! });
//! assert!(graded.unwrap_err().to_string().contains("smallest counterexample: x"));
//! ```

use crate::check::{Claim, Counterexample, Entry, Report, Then, Verdict};
use crate::limits::STACK_BYTES;
use crate::semantics::watching_fuel;
use crate::syntax::Syntax;
use std::fmt::{self, Display};
use std::sync::{Mutex, PoisonError};
use std::{fs, io, panic, process, thread};

/// The answer meets a requirement, or else why it does not.
pub type Graded = Result<(), Wrong>;

/// What the student is told about a wrong answer. `?` makes one of any error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wrong(String);

impl Display for Wrong {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl<E: std::error::Error> From<E> for Wrong {
    fn from(error: E) -> Wrong {
        Wrong(error.to_string())
    }
}

/// Requires `condition`, and says `otherwise` if it is false.
pub fn require(condition: bool, otherwise: impl Display) -> Graded {
    if condition { Ok(()) } else { Err(Wrong(otherwise.to_string())) }
}

/// Requires that the claim has no counterexample, is not vacuous and never runs out of fuel.
/// `requirement` says it in words: "no term has two successors".
pub fn holds(requirement: &str, claim: impl Fn() -> Claim + Sync) -> Graded {
    let report = report(&claim)?;
    require(report.verdict == Verdict::Holds, unmet(requirement, &report))
}

/// Requires that the claim has a counterexample, as a student's claim must under broken rules.
/// `requirement` says it in words: "your claim fails when E-Add is dropped".
pub fn refuted(requirement: &str, claim: impl Fn() -> Claim + Sync) -> Graded {
    let report = report(&claim)?;
    require(report.verdict == Verdict::Refuted, unmet(requirement, &report))
}

/// Concludes that `found` is `wanted`, in words that say which is which. `what` names them.
pub fn compare<T: Syntax + PartialEq>(then: &mut Then, what: &str, found: &T, wanted: &T) {
    let differs = || format!("{what} should be `{}`, but is `{}`", wanted.show(), found.show());
    then.succeeds(if found == wanted { Ok(()) } else { Err(differs()) });
}

/// On a thread of its own, since the report already tells of the cases that ran out of fuel.
fn report(claim: &(dyn Fn() -> Claim + Sync)) -> Result<Report, Wrong> {
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK_BYTES);
        // A machine that has no thread to give says nothing about the answer.
        let spawned = thread.spawn_scoped(scope, || Entry::check_nameless(claim));
        let checked = spawned.unwrap_or_else(|error| panic::panic_any(error)).join();
        Ok(checked.unwrap_or_else(|panic| panic::resume_unwind(panic))?)
    })
}

fn unmet(requirement: &str, report: &Report) -> String {
    let finding = match (&report.counterexample, &report.undecided) {
        (Some(Counterexample { case, smallest, reason, .. }), _) => {
            let reason = match (reason.strip_prefix("the claim panicked: "), last_panic()) {
                (Some(_), Some(panic)) => panic,
                _ => reason.clone(),
            };
            format!("{}counterexample: {case}\n{reason}", if *smallest { "smallest " } else { "" })
        }
        (None, Some(stopped)) => format!("ran out of fuel on: {}", stopped.case),
        (None, None) if report.relevant == 0 => "no case met the claim's hypothesis".to_owned(),
        (None, None) => format!("no counterexample among {}", report.coverage()),
    };
    format!("required: {requirement}\n{finding}")
}

/// The checker runs its counterexample last, so this is the panic of that case.
static LAST_PANIC: Mutex<Option<String>> = Mutex::new(None);

fn last_panic() -> Option<String> {
    LAST_PANIC.lock().unwrap_or_else(PoisonError::into_inner).clone()
}

/// The `main` of the program that `stepbook grade` builds from a check and an answer.
///
/// Standard input holds a password, the file for the verdict, and the answer if it is a term. It
/// is used up before any of the answer runs, and the password is written only for a pass. So an
/// answer cannot pass by what it prints or writes, or by how it exits. An error is the machine's.
#[doc(hidden)]
pub fn serve_verdict(check: fn(&str) -> Graded) -> io::Result<()> {
    let (password, file, term): (String, String, String) = serde_json::from_reader(io::stdin())?;
    panic::set_hook(Box::new(|panic| {
        let place = panic.location().map(ToString::to_string).unwrap_or_default();
        let message = format!("panicked at {place}: {}", panic.payload_as_str().unwrap_or("?"));
        *LAST_PANIC.lock().unwrap_or_else(PoisonError::into_inner) = Some(message);
    }));
    let work = move || match watching_fuel(|| check(&term)) {
        Ok(graded) => graded,
        Err(out_of_fuel) => Err(out_of_fuel.into()),
    };
    let verdict = match thread::Builder::new().stack_size(STACK_BYTES).spawn(work)?.join() {
        Ok(Ok(())) => password,
        Ok(Err(wrong)) => format!("wrong: {wrong}"),
        Err(panic) => match panic.downcast::<io::Error>() {
            Ok(error) => return Err(*error),
            Err(_) => format!("wrong: {}", last_panic().unwrap_or_else(|| "panicked".to_owned())),
        },
    };
    fs::write(file, verdict)?;
    process::exit(0)
}
