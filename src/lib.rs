//! The reference implementation behind *Stepbook*, a book on operational semantics in which
//! every lemma and theorem runs.
//!
//! ```
//! use stepbook::lang::expr::{Semantics, parse};
//! use stepbook::prelude::*;
//!
//! let run = Semantics::standard().step.run(&parse("(1 + 2) * 4")?);
//! assert_eq!(run.outcome, Outcome::Value);
//! assert_eq!(run.path.end().to_string(), "12");
//! # Ok::<(), ParseError>(())
//! ```
//!
//! Each module uses only those above it:
//!
//! | Module | Job |
//! |---|---|
//! | [`syntax`](mod@syntax) | Declaring, printing, parsing and enumerating terms. |
//! | [`semantics`] | Rules, derivations, runs and reduction graphs. It knows no language. |
//! | [`check`] | Claims, and the search for their counterexamples. |
//! | [`catalog`] | Any language behind one interface, for tools that pick it by name. |
//! | [`sequence`] | Checking a reduction sequence that was written by hand. |
//! | [`outline`] | Checking a derivation that was written by hand. |
//! | [`exercise`] | What the check of an exercise is written with. |
//! | [`render`] | Text, HTML and LaTeX views. |
//! | [`declare`] | What a [`language!`] needs. |
//! | [`lang`] | The book's languages. |
//! | [`samples`] | Environments and tables under which claims are checked. |

pub use stepbook_core::*;

pub mod lang;
mod released;
#[path = "lang/samples.rs"]
pub mod samples;

/// Any language behind one interface, for tools that pick it by name and handle terms as text.
///
/// ```
/// use stepbook::catalog;
/// use stepbook::semantics::Choice;
///
/// let expr = catalog::find("expr")?.open(&Choice::default(), &["x=1/2"])?;
/// let trace = expr.parse("x + x")?.run(100);
/// assert_eq!(trace.end().result().to_string(), "1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub mod catalog {
    pub use stepbook_core::catalog::*;

    /// The book's language with this name.
    pub fn find(name: &str) -> Result<&'static Listing, crate::semantics::Unknown> {
        Listing::among(crate::lang::LANGUAGES, name)
    }
}
