//! What typesetting gives.

use std::collections::BTreeSet;
use stepbook_chapters::source::Problem;

/// A chapter that is ready for mdBook.
#[derive(Default)]
pub struct Finished {
    /// Markdown and HTML, with nothing of ours left in it.
    pub markdown: String,
    /// The ids that its page will have.
    pub ids: BTreeSet<String>,
    /// The line and the URL of each of its links.
    pub links: Vec<(usize, String)>,
    /// What went wrong.
    pub problems: Vec<Problem>,
}
