//! `stepbook preprocess`, which `book.toml` names so that an installed mdBook can build the book.

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use mdbook_preprocessor::Preprocessor;

use crate::book::Typeset;

/// Act as an mdBook preprocessor
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    question: Option<Question>,
}

#[derive(clap::Subcommand)]
enum Question {
    /// Exit with 0 if the output suits this renderer
    Supports { renderer: String },
}

/// Answers mdBook's question, or turns the book on standard input into the one to render.
pub fn run(args: Args) -> anyhow::Result<ExitCode> {
    if let Some(Question::Supports { renderer }) = args.question {
        return Ok(ExitCode::from(u8::from(renderer != "html")));
    }
    let (context, book) = mdbook_preprocessor::parse_input(io::stdin().lock())?;
    let book = Typeset::new(&context.root)?.run(&context, book)?;
    let mut out = BufWriter::new(io::stdout().lock());
    serde_json::to_writer(&mut out, &book)?;
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}
