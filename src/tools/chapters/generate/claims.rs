//! Gathers the claims, so that the program checks the very text that the chapters show.

use super::stage::Stage;
use crate::source::{Block, Book, Chapter, Kind};

/// The text of `claims.rs`, which defines `CLAIMS` and `WRONG`.
pub fn source(book: &Book, stage: &Stage) -> String {
    let (mut modules, mut claims, mut wrong) = (String::new(), String::new(), String::new());
    let claims_of = |chapter| claims_of(chapter).into_iter().map(move |claim| (chapter, claim));
    for (number, (chapter, claim)) in book.chapters.iter().flat_map(claims_of).enumerate() {
        modules += &format!("mod claim_{number} {{\n{}", items(chapter, claim, stage));
        claims += &format!("    claim_{number}::STEPBOOK_ENTRY,\n");
        let varies = |block: &&Block| block.kind == Kind::Wrong && block.name == claim.name;
        let variations = chapter.blocks.iter().filter(varies).filter(|block| block.runs());
        for (index, block) in variations.enumerate() {
            modules += &format!("pub mod wrong_{index} {{\n{}}}\n", items(chapter, block, stage));
            wrong += &format!("    claim_{number}::wrong_{index}::STEPBOOK_ENTRY,\n");
        }
        modules += "}\n";
    }
    format!(
        "{modules}\
         /// Every claim, in the order of the book. A chapter's main one comes before its lemmas.\n\
         pub static CLAIMS: &[stepbook::check::Entry] = &[\n{claims}];\n\
         /// Every `rust,wrong` block, under the id of its claim, in the order of the book.\n\
         pub static WRONG: &[stepbook::check::Entry] = &[\n{wrong}];\n"
    )
}

fn claims_of(chapter: &Chapter) -> Vec<&Block> {
    let mut claims: Vec<_> =
        chapter.blocks.iter().filter(|b| b.kind.is_claim() && b.runs()).collect();
    claims.sort_by_key(|claim| claim.name.is_some());
    claims
}

/// The contents of the module of a claim: its block, and a `STEPBOOK_ENTRY` that checks it.
pub fn items(chapter: &Chapter, block: &Block, stage: &Stage) -> String {
    let parent =
        if block.kind == Kind::Wrong { "#[allow(unused_imports)] use super::*;\n" } else { "" };
    let verdict = if block.kind == Kind::Claim { "Holds" } else { "Refuted" };
    let title = chapter.title.clone().unwrap_or_default();
    let title = block.name.iter().fold(title, |title, name| title + ": " + &name.replace('-', " "));
    format!(
        "{parent}{}\n\
         pub const STEPBOOK_ENTRY: stepbook::check::Entry = stepbook::check::Entry::new(\
         {:?}, {:?}, stepbook::check::Verdict::{verdict}, |choice| choice.state(claim));\n",
        stage.include(chapter, block),
        chapter.id_of(block),
        title,
    )
}
