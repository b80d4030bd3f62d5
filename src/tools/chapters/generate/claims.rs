//! Gathers the claims, so that the program checks the very text that the chapters show.

use super::stage::Stage;
use crate::source::{Block, Book, Chapter, Kind};

/// The text of `claims.rs`, which defines `CLAIMS` and `WRONG`.
pub fn source(book: &Book, stage: &Stage) -> String {
    let (mut modules, mut claims, mut wrong) = (String::new(), String::new(), String::new());
    for (number, chapter) in book.chapters.iter().enumerate() {
        let Some(claim) = chapter.claim().filter(|claim| claim.runs()) else {
            continue;
        };
        modules += &format!("mod claim_{number} {{\n{}", items(chapter, claim, stage));
        claims += &format!("    claim_{number}::STEPBOOK_ENTRY,\n");
        let variations =
            chapter.blocks.iter().filter(|block| block.kind == Kind::Wrong && block.runs());
        for (index, block) in variations.enumerate() {
            modules += &format!("pub mod wrong_{index} {{\n{}}}\n", items(chapter, block, stage));
            wrong += &format!("    claim_{number}::wrong_{index}::STEPBOOK_ENTRY,\n");
        }
        modules += "}\n";
    }
    format!(
        "{modules}\
         /// Every chapter's claim, in the order of the book.\n\
         pub static CLAIMS: &[stepbook::check::Entry] = &[\n{claims}];\n\
         /// Every `rust,wrong` block, under the id of its chapter, in the order of the book.\n\
         pub static WRONG: &[stepbook::check::Entry] = &[\n{wrong}];\n"
    )
}

/// The contents of the module of a claim: its block, and a `STEPBOOK_ENTRY` that checks it.
pub fn items(chapter: &Chapter, block: &Block, stage: &Stage) -> String {
    let parent =
        if block.kind == Kind::Wrong { "#[allow(unused_imports)] use super::*;\n" } else { "" };
    let verdict = if block.kind == Kind::Claim { "Holds" } else { "Refuted" };
    format!(
        "{parent}{}\n\
         pub const STEPBOOK_ENTRY: stepbook::check::Entry = stepbook::check::Entry::new(\
         {:?}, {:?}, stepbook::check::Verdict::{verdict}, |choice| choice.state(claim));\n",
        stage.include(chapter, block),
        chapter.id(),
        chapter.title.as_deref().unwrap_or_default(),
    )
}
