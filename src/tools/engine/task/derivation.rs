//! A derivation that is asked for. `outline::answer` judges it, here and for `grade`.

use super::{Mark, Marked};
use serde::{Deserialize, Serialize};
use stepbook_core::catalog::Opened;
use stepbook_core::outline::{self, Checked, Unread, Verdict};
use stepbook_core::render::html::Linked;
use stepbook_core::syntax::Tree;

#[derive(Deserialize, Serialize)]
pub struct Goal {
    pub judgment: String,
    /// A `?` in it leaves that part to the reader.
    pub conclusion: String,
}

impl Goal {
    pub(super) fn starter(&self, language: &Opened) -> Result<String, Unread> {
        outline::starter(language, &self.judgment, &self.conclusion)
    }

    /// The conclusion, to typeset.
    pub fn tree(&self, language: &Opened) -> Option<Tree> {
        let begun = self.judge(language, &self.starter(language).ok()?).ok()?;
        Some(begun.lines.into_iter().next()?.statement)
    }

    pub(super) fn judge(&self, language: &Opened, answer: &str) -> Result<Checked, Unread> {
        outline::answer(language, &self.judgment, &self.conclusion, answer)
    }
}

pub(super) fn marked(checked: &Checked, linked: &Linked) -> Marked {
    let verdict = checked.verdict();
    let mark = match verdict {
        Verdict::Right => Mark::Right,
        Verdict::Wrong => Mark::Wrong,
        Verdict::Unfinished => Mark::Unfinished,
        Verdict::Undecided => Mark::Undecided,
    };
    let gravest = checked.remarks.iter().filter(|remark| remark.kind.verdict() == verdict);
    let lines = gravest.map(|remark| remark.line).collect();
    Marked { mark, html: linked.remarks(checked), lines, typeset: linked.outline(checked) }
}
