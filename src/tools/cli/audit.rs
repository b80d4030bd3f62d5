//! `stepbook audit`

use super::out;
use crate::book::{Page, Proofs};
use crate::sources::Sources;
use anyhow::Result;
use std::io::Write;
use std::process::ExitCode;
use stepbook_chapters::source::{Book, Chapter};
use stepbook_core::semantics::Unknown;

/// List the statements that nothing checks, and the cases that a proof or its table skips
#[derive(clap::Args)]
pub struct Args {
    /// Chapters such as expr/soundness, or languages [default: all]
    #[arg(value_name = "ID or LANG")]
    names: Vec<String>,
}

/// Reads the chapters as they are now, so only a change to a language needs a new program.
pub fn run(args: Args) -> Result<ExitCode> {
    let sources = Sources::find()?;
    let book = Book::scan(&sources.root);
    let names_of =
        |chapter| [Some(Chapter::id(chapter)), book.language(chapter)].into_iter().flatten();
    let known = || book.chapters.iter().flat_map(names_of);
    let names: Vec<&str> = args.names.iter().map(|name| super::check::id(name)).collect();
    if let Some(name) = names.iter().find(|name| !known().any(|other| other == **name)) {
        return Err(Unknown::new("chapter or language", name, known()).into());
    }
    let mut chapters: Vec<&Chapter> = book.chapters.iter().collect();
    chapters.retain(|&it| names.is_empty() || names_of(it).any(|name| names.contains(&name)));

    let mut problems = book.problems();
    problems
        .retain(|problem| names.is_empty() || chapters.iter().any(|it| it.file == problem.file));
    for chapter in &chapters {
        problems.extend(Proofs::read(Page::new(&book, chapter), chapter).audit());
    }
    let mut out = out::stdout();
    problems.iter().try_for_each(|problem| writeln!(out, "{problem}"))?;
    writeln!(out, "Chapters read: {}. Problems: {}.", chapters.len(), problems.len())?;
    Ok(ExitCode::from(u8::from(!problems.is_empty())))
}
