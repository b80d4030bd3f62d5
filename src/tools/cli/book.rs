//! `stepbook book`

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use crate::book;

/// Render the book as web pages
#[derive(clap::Args)]
pub struct Args {
    /// Where to put the pages [default: book/build, or stepbook-pages outside a checkout]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Open the front page in a browser
    #[arg(long)]
    open: bool,
    /// Add the engine as WebAssembly, so that readers can run their own terms on a static host
    #[arg(long)]
    wasm: bool,
}

/// Renders the book of the checkout that holds the current folder, or else the carried one.
pub fn run(args: Args) -> anyhow::Result<ExitCode> {
    let sources = crate::sources::Sources::find()?;
    let out = std::path::absolute(args.out.unwrap_or_else(|| sources.default_out()))?;
    book::build(&sources.root, &out, args.wasm)?;
    let front_page = out.join("index.html");
    // The pages are there whether or not anybody is still reading our output.
    writeln!(io::stdout(), "The book is at {}", front_page.display()).ok();
    if args.open && opener::open_browser(&front_page).is_err() {
        writeln!(io::stderr(), "No browser could be started; open that file in one.").ok();
    }
    Ok(ExitCode::SUCCESS)
}
