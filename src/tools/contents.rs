//! The languages and the claims that were compiled into the program.

use std::sync::OnceLock;
use stepbook_core::catalog::Listing;
use stepbook_core::check::Entry;
use stepbook_core::semantics::Unknown;

/// Each list is in the order of the book.
pub struct Contents {
    pub languages: &'static [Listing],
    pub claims: &'static [Entry],
    /// The `rust,wrong` blocks.
    pub wrong: &'static [Entry],
}

static CONTENTS: OnceLock<Contents> = OnceLock::new();

impl Contents {
    /// Makes these the ones that every tool works on.
    pub fn install(self) {
        CONTENTS.get_or_init(|| self);
    }
}

pub(crate) fn contents() -> &'static Contents {
    CONTENTS.get().expect("a program installs its contents before it uses a tool")
}

/// The language with this name.
pub(crate) fn find_language(name: &str) -> Result<&'static Listing, Unknown> {
    Listing::among(contents().languages, name)
}
